import { isRecord } from '../common/misuse.js';
import { warnOfIdleRule } from './declarations.js';
import type { Declaration } from './types.js';

/** `app`, `public` and `private` refine the three usual borders. Any other key `x` adds the area `app.x`. */
export type Borders = boolean | Record<string, Declaration>;

/** A state without a template renders its child, so a border needs none. */
export function declareBorders(borders: Borders | undefined): Declaration[] {
  if (!borders) return [];
  // A border may also go by its full name.
  const given = Object.fromEntries(Object.entries(borders).map(([key, own]) => [key.replace(/^app\./, ''), own]));
  return Object.entries<Declaration>({ app: {}, public: {}, private: {}, ...given }).map(([key, own]) => {
    const border: Declaration = { abstract: true, ...own, name: key === 'app' ? key : `app.${key}` };
    // The registry warns of the others, whose rule is not filled in here.
    if (key === 'public' || key === 'private') warnOfIdleRule(border);
    // The empty rule says that the area is open on purpose, which `requirePermit` asks for.
    if (key === 'public') border.permit ??= {};
    if (key === 'private') {
      const { permit = {} } = own;
      border.permit = isRecord(permit) ? { ...permit, signedIn: true } : { signedIn: true, all: [permit] };
    }
    return border;
  });
}
