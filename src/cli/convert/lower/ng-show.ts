import { oppositeOf } from './expressions/guarded-calls.js';
import type { Tag } from './tag.js';

export function lowerNgShow(tag: Tag): void {
  const shown = tag.takeValue('ngShow', 'truth');
  // AngularJS's own rule for this class outranks any `display` in a style sheet, which `hidden` does not.
  tag.bind('class.ng-hide', shown ? oppositeOf(shown) : tag.takeValue('ngHide', 'truth'));
}
