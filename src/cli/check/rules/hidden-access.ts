import type { Data } from '../../scan/data.js';
import type { App } from '../../scan/model.js';
import { restricts, ruleText } from '../access-rules.js';
import type { Report } from '../finding.js';
import { lineageIn } from '../lineage.js';
import { requirerOf } from '../router-version.js';

const namesIn = (rule: Data): string[] => [rule].flat().map(ruleText);
const isWithin = (some: Data, all: Data): boolean => namesIn(some).every((name) => namesIn(all).includes(name));

/** A list of roles means any of them, so a shorter one is stricter. A list of permissions may also mean all of them. */
function keepsTheRule(key: string, child: Data, parent: Data): boolean {
  if (!restricts(key, child)) return false;
  // A number is a level, and a higher one asks for more.
  if (typeof child === 'number' && typeof parent === 'number') return child >= parent;
  return isWithin(child, parent) || (/perm|right|privilege|scope/i.test(key) && isWithin(parent, child));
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
      if (!parent || !restricts(key, hidden) || keepsTheRule(key, rule, hidden)) continue;
      const message = `'${state.name}' sets ${key} to ${ruleText(rule)}, which hides ${ruleText(hidden)} of '${parent.name}'. A guard that reads the target's data never asks the parent's rule.`;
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
