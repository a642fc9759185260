/** The markup of this screen that AngularJS still runs. */
export const islands = {
  ngForm: `<ng-form name="form"><template ng-transclude="content"></template></ng-form>`,
  ngMessageExp: `<p>{{ rule.text }}</p>`,
  ngMessages: `<ng-messages for="form.code.$error" multiple>
    <ng-message when="minlength">Short</ng-message>
    <ng-message when="pattern">Odd</ng-message>
  </ng-messages>`,
};
