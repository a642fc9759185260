import { unsetPartOf } from '../../audit/index.js';
import type { Link as TreeLink, RuleNode, StateNode, StatePart, StateTree } from '../../audit/index.js';
import { isDataRecord, Unknown } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { App, Link, State } from '../model/app.js';
import { hasAllStates } from './gaps.js';
import { outletsOfPages, outletsOfView } from '../model/outlets.js';
import { routerOf } from './router-version.js';
import { callsTo, isService, objectOf } from '../model/calls.js';

const parts: StatePart[] = ['parent', 'url', 'abstract', 'default', 'redirectTo', 'views', 'permit'];

const isSettled = (data: Data): boolean =>
  !(data instanceof Unknown) && (typeof data !== 'object' || Object.values(data ?? {}).every(isSettled));

function nameOf(target: Data): string | undefined {
  const name = isDataRecord(target) ? target['state'] : target;
  return typeof name === 'string' ? name : undefined;
}

function ruleOf(rule: Data): RuleNode | undefined {
  if (!isDataRecord(rule)) return typeof rule === 'string' ? rule : undefined;
  const { signedIn, redirectTo } = rule;
  const node: Exclude<RuleNode, string> = { ...(typeof signedIn === 'boolean' && { signedIn }) };
  for (const key of ['all', 'any', 'none'] as const) {
    const list = rule[key];
    if (list === undefined) continue;
    const rules = Array.isArray(list) ? list.map(ruleOf) : [undefined];
    if (rules.includes(undefined)) return undefined;
    node[key] = rules as RuleNode[];
  }
  const targets = isDataRecord(redirectTo) && !('state' in redirectTo) ? Object.values(redirectTo) : [redirectTo];
  return { ...node, redirectTo: targets.flatMap((target) => nameOf(target) ?? []) };
}

// A name that is joined from a part which is set only later comes out with `undefined` in it.
const toLinks = (links: Link[]): TreeLink[] =>
  links.flatMap(({ target, file, line }) => (target && !/undefined/.test(target) ? [{ target, file, line }] : []));

function nodeOf(state: State): StateNode {
  const { name, parent, url, abstract, file, line, keys } = state;
  const valueOf = (key: string): Data => keys.get(key)?.value;
  const known = {
    parent: parent ?? undefined,
    url: url ?? undefined,
    abstract: isSettled(valueOf('abstract')) ? abstract : undefined,
    default: nameOf(valueOf('default')) ?? nameOf(valueOf('abstract')),
    redirectTo: nameOf(valueOf('redirectTo')),
    permit: ruleOf(valueOf('permit')),
    views: state.views.length
      ? state.views.map((view) => ({
          target: view.name,
          file: view.file,
          line: view.line,
          outlets: outletsOfView(view),
          links: toLinks((view.template ?? view.component?.template)?.links ?? []),
        }))
      : undefined,
  };
  const unknown = parts.filter((part) => known[part] === undefined && (state.partial || Boolean(valueOf(part))));
  if (valueOf('abstract') instanceof Unknown) unknown.push('default');
  // A file that the scan has read cannot add states unseen.
  const lazy = state.lazy.some(({ key, target, request }) => key !== 'screen' && !target && !/\.css$/.test(request));
  const unsetPermit = state.hasPermitKey ? unsetPartOf(valueOf('permit')) : undefined;
  return { ...known, name, file, line, unknown, lazy, unsetPermit };
}

/** Every role, grant and defined name, if the app has roles and all the names are written out. */
function permitNamesOf(app: App): string[] | undefined {
  const roles = app.settings.get('roles')?.value;
  if (!isDataRecord(roles) || !isSettled(roles)) return undefined;
  const given = callsTo(app, 'define', 'grant', 'set')
    .filter(({ callee }) => isService(app, objectOf(callee), 'bpPermits'))
    .flatMap((call) => call.arguments.filter((node) => !app.functionOf(node)).map((node) => app.evaluate(node)));
  const grants = Object.values(roles).map((role) => (isDataRecord(role) ? role['grants'] : role) ?? []);
  const names = [...Object.keys(roles), ...grants.flat(), ...given.flat()];
  return names.every((name) => typeof name === 'string') ? names : undefined;
}

/** The scan's findings in the form that the rules of `src/audit` read. */
export function stateTreeOf(app: App): StateTree {
  const states = app.states.map(nodeOf);
  const keyOf = ({ file, line, target }: TreeLink): string => `${file}:${line}:${target}`;
  const inViews = new Set(states.flatMap(({ views = [] }) => views.flatMap(({ links = [] }) => links.map(keyOf))));
  const setting = (key: string): string | undefined => nameOf(app.settings.get(key)?.value);
  const { file, line } = app.settings.get('signIn') ?? [...app.settings.values()][0] ?? {};
  return {
    states,
    complete: hasAllStates(app),
    router: routerOf(app),
    rootOutlets: outletsOfPages(app),
    links: toLinks(app.links).filter((link) => !inViews.has(keyOf(link))),
    settings: {
      file,
      line,
      signIn: setting('signIn'),
      forbidden: setting('forbidden'),
      home: setting('home'),
      requirePermit: app.settings.get('requirePermit')?.value === true,
    },
    permitNames: permitNamesOf(app),
  };
}
