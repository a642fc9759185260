/** The markup of this screen that AngularJS still runs. */
export const islands = {
  lendsShelf: `<i lends-shelf to="hall"></i>`,
  lendsShelf2: `<i lends-shelf to="room"></i>`,
};
