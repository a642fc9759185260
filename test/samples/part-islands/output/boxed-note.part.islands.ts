/** The markup of this screen that AngularJS still runs. */
export const islands = {
  shapedBox: `<shaped-box shape="i" text="$ctrl.note.text"></shaped-box>`,
};
