/** The markup of this screen that AngularJS still runs. */
export const islands = {
  figure: `<figure data-ride="carousel"><p>a</p></figure>`,
};
