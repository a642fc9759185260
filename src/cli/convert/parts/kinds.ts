import { componentKind } from './component.js';
import { dialogKind } from './dialog.js';
import { directiveKind } from './directive.js';
import { filterKind } from './filter.js';
import { controllerKind, includeKind } from './inheriting.js';
import type { PartKind } from './part-kind.js';

/** The first that knows a part decides on it. A new kind needs only a place in this list. */
export const partKinds: PartKind[] = [
  componentKind,
  directiveKind,
  filterKind,
  includeKind,
  controllerKind,
  dialogKind,
];
