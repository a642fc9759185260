/** The markup of this screen that AngularJS still runs. */
export const islands = {
  nightSky: `<night-sky class="moon"></night-sky>`,
};
