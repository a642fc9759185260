/** The markup of this screen that AngularJS still runs. */
export const islands = {
  lendsShelf: `lends-shelf to="hall"`,
  lendsShelf2: `lends-shelf to="room"`,
};
