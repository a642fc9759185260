/** The markup of this screen that AngularJS still runs. */
export const islands = {
  shapedBox: `<shaped-box shape="b" text="note.text"><template ng-transclude="content"></template></shaped-box>`,
};
