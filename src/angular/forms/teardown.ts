import type { LegacyScope } from '../legacy-types.js';

/**
 * Keeps a screen's forms whole until the controller has heard of its end, as in AngularJS. Angular destroys a template's
 * directives before its component.
 */
export class FormTeardown {
  private waiting: (() => void)[] | undefined;

  /** Make it before anything else listens for the scope's end. */
  constructor(scope: LegacyScope) {
    scope.$on('$destroy', () => {
      const tasks: (() => void)[] = (this.waiting = []);
      // The youngest child is the last that the event reaches.
      scope.$new().$on('$destroy', () => tasks.forEach((task) => task()));
    });
  }

  /** Runs `task` now, or, if the whole screen is going, after all who listen for that. */
  run(task: () => void): void {
    if (this.waiting) this.waiting.push(task);
    else task();
  }
}
