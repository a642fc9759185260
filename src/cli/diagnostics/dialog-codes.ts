import type { Entry } from './entry.js';

/** Why a dialog gets no twin, or its call still needs UI Bootstrap. */
export const dialogCodes = {
  'tie-dialog-computed': {
    title: "A dialog's options are worked out as the app runs",
    message: (what: string) => `UI Bootstrap still opens this dialog, because its ${what} cannot be read from the call`,
    remedy: 'Write a call for each dialog, with its template, its controller and the keys of its resolves written out',
  },
  'tie-dialog': {
    title: 'A dialog has no twin',
    message: (name: string) => `UI Bootstrap still opens the dialog '${name}', which has no twin`,
    remedy: "Mend what blocks the dialog, or write a component for it and give that as the call's 'component'",
  },
  'tie-dialog-legacy': {
    title: 'A call opens a dialog of AngularJS',
    message: () => 'UI Bootstrap opens this dialog, since the call is not seen to name an Angular component',
    remedy: "Write a component for it, and give that as 'component' in the call itself",
  },
  'tie-dialog-option': {
    title: 'A dialog uses what only UI Bootstrap has',
    message: (name: string) => `${name} works only while UI Bootstrap is loaded`,
    remedy: "Write each resolve as a function in the call, and style the window through 'windowClass'",
  },
  'dialog-uses-opener': {
    title: "A dialog's controller uses a variable of the code that opens it",
    message: (name: string) => `The dialog's controller uses ${name}, which belongs to the code that opens it`,
    remedy: (name: string) => `Hand ${name} over in 'resolve', or inject it into the dialog's controller`,
  },
  'dialog-name-twice': {
    title: 'A dialog gets one name from a resolve and from its scope',
    message: (name: string) => `${name} is a resolve, and bindToController may put another ${name} on the controller`,
    remedy: 'Rename the resolve',
  },
} satisfies Record<string, Entry>;
