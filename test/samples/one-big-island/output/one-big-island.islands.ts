/** The markup of this screen that AngularJS still runs. */
export const islands = {
  floorPlan: `<section floor-plan>
  <p>Ground floor, at {{ zoom }} to 1</p>
</section>`,
};
