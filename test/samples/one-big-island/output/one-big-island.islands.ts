/** The markup of this screen that AngularJS still runs. */
export const islands = {
  floorPlan: `<floor-plan zoom="zoom">
  <p>Ground floor</p>
</floor-plan>`,
};
