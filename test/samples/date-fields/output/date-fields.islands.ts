/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngModel: `<input type="date" name="day" ng-model="loan.day" min="2020-01-01" ng-max="last" required>`,
  ngModel2: `<input type="time" name="time" ng-model="loan.time">`,
  ngModel3: `<input type="datetime-local" name="moment" ng-model="loan.moment" max="{{ last | date: 'yyyy-MM-ddTHH:mm' }}">`,
  ngModel4: `<input type="month" name="month" ng-model="loan.month">`,
  ngModel5: `<input type="week" name="week" ng-model="loan.week" min="2020-W02">`,
  ngModel6: `<input type="range" name="days" ng-model="loan.days" min="1" max="{{ most }}">`,
  ngModel7: `<input type="file" name="receipt" ng-model="loan.receipt">`,
};
