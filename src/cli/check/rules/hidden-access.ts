import { isDataRecord } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { App } from '../../model/app.js';
import { restricts, ruleText } from '../../model/access-rules.js';
import type { Report } from '../../diagnostics/finding.js';
import { lineageIn } from '../../model/ancestry.js';
import { requirerOf } from '../router-version.js';

const longestRule = 80;

const namesIn = (rule: Data): string[] => [rule].flat().map(ruleText);
const isWithin = (some: Data, all: Data): boolean => namesIn(some).every((name) => namesIn(all).includes(name));

const refusing = /^(except|none|not|deny|denied)$/i;

/** A list means any of its names, so a shorter one is stricter. A bare list of permissions may also mean all of them. */
function keepsTheRule(key: string, child: Data, parent: Data): boolean {
  if (!restricts(key, parent)) return true;
  if (!restricts(key, child)) return false;
  if (isDataRecord(child) && isDataRecord(parent)) {
    return Object.keys(parent).every((name) => /redirect/i.test(name) || keepsTheRule(name, child[name], parent[name]));
  }
  // A number is a level, and a higher one asks for more.
  if (typeof child === 'number' && typeof parent === 'number') return child >= parent;
  if (refusing.test(key) || key === 'all') return isWithin(parent, child);
  return isWithin(child, parent) || (/perm|right|privilege|scope/i.test(key) && isWithin(parent, child));
}

function brief(rule: Data): string {
  const text = ruleText(rule);
  return text.length > longestRule ? `${text.slice(0, longestRule)}…` : text;
}

export function* hiddenAccessRules(app: App): Generator<Report> {
  const lineageOf = lineageIn(app);
  // angular-permission asks every state on the path, so its key hides nothing.
  const checkedOnPath = requirerOf(app, /^(angular-)?permission(\.ui)?$/) ? 'data.permissions' : undefined;
  for (const state of app.states) {
    for (const [key, rule] of Object.entries(state.access)) {
      if (!key.startsWith('data.') || key === checkedOnPath) continue;
      const above = lineageOf(state).reverse().slice(1);
      const parent = above.find(({ access }) => key in access);
      const hidden = parent?.access[key];
      if (!parent || keepsTheRule(key, rule, hidden)) continue;
      const message = `'${state.name}' sets ${key} to ${brief(rule)}, which hides ${brief(hidden)} of '${parent.name}'. A guard that reads the target's data never asks the parent's rule.`;
      yield {
        code: 'hidden-access-rule',
        at: state.keys.get('data') ?? state,
        state: state.name,
        subject: key,
        message,
      };
    }
  }
}
