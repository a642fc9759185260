import { negated } from './expressions/value.js';
import type { Tag } from './tag.js';

export function lowerNgShow(tag: Tag): void {
  const shown = tag.takeValue('ngShow', 'truth');
  // AngularJS's own rule for this class outranks any `display` in a style sheet, which `hidden` does not.
  tag.bind('class.ng-hide', shown ? negated(shown) : tag.takeValue('ngHide', 'truth'));
}
