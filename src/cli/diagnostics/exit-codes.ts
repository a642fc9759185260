import type { Entry } from './entry.js';

/** What ties an app to AngularJS outside its screens and services, and what leaving it changes. */
export const exitCodes = {
  'tie-state': {
    title: 'A state cannot be declared for Angular',
    message: (name: string, reason: string) => `The state ${name} ${reason}`,
    remedy: 'Declare it in a config block, with an object literal whose functions are written in place',
  },
  'tie-provider': {
    title: "A config block sets up something of AngularJS's",
    message: (name: string) => `${name} has no counterpart in Angular`,
    remedy: 'Give the same setting to what replaces it on the Angular side, and remove it here',
  },
  'tie-block': {
    title: 'A config or run block cannot be moved',
    message: (name: string, reason: string) => `The ${name} ${reason}`,
    remedy: 'Write it as one function of an eagerly loaded module, with one provider in each statement',
  },
  'tie-library': {
    title: 'A library needs AngularJS',
    message: (name: string) => `${name} is a library for AngularJS`,
    remedy: (name: string) => `Replace what the app uses of ${name}, and then stop loading it`,
  },
  'tie-animation': {
    title: 'AngularJS runs an animation',
    message: (name: string) => `The animation ${name} is run by ngAnimate`,
    remedy: "Write it with CSS and Angular's animate.enter or animate.leave",
  },
  'tie-script': {
    title: "Code stands among AngularJS's registrations",
    message: (name: string) => `${name} would be left behind with the AngularJS code around it`,
    remedy: 'Move it into a run block, or into a script of its own that does not use AngularJS',
  },
  'tie-page': {
    title: 'The page needs AngularJS outside its content',
    message: (name: string) => `${name} is outside the part of the page that becomes the root component`,
    remedy: "Move it into the body's content, or set it from a run block, as with document.title",
  },
  'tie-file': {
    title: 'A file cannot come along',
    message: (name: string) => `${name} is not among the app's files, or needs a loader that the Angular CLI lacks`,
    remedy: 'Build or install it first, so that a plain file is at that path',
  },
  'tie-unknown': {
    title: 'Code could not be read',
    message: (_name: string, reason: string) => reason.replace(/\.$/, ''),
    remedy: 'Write it out plainly, or leave the file out with --exclude if the app does not load it',
  },
  'prefetch-dropped': {
    title: 'Nothing is prefetched without AngularJS',
    message: () => "The 'prefetch' setting is left behind, so a screen's code is fetched when it is first entered",
    remedy: 'Call the import() of a screen earlier where that matters',
  },
} satisfies Record<string, Entry>;
