import type { LegacyScope } from '../legacy-types.js';

/** What the forms of one screen share. */
export class ScreenForms {
  /** How many are showing. */
  count = 0;

  /** What waits for a digest to reach the screen. It is gone once one has. */
  untilDigested: (() => void)[] | undefined = [];

  private waiting: (() => void)[] | undefined;

  /** Make it before anything else listens for the scope's end. */
  constructor(scope: LegacyScope) {
    const stop = scope.$watch(() => {
      stop();
      this.untilDigested?.forEach((task) => task());
      this.untilDigested = undefined;
    });
    scope.$on('$destroy', () => {
      const tasks: (() => void)[] = (this.waiting = []);
      // The youngest child is the last that the event reaches.
      scope.$new().$on('$destroy', () => tasks.forEach((task) => task()));
    });
  }

  /**
   * Runs `task` now, or, if the whole screen is going, after all who listen for that. Angular destroys a template's
   * directives before its component, but in AngularJS a form was still whole when its controller heard of the end.
   */
  tearDown(task: () => void): void {
    if (this.waiting) this.waiting.push(task);
    else task();
  }
}
