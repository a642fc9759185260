import { aBoolean, aName, either, expectValue, isFunction, misuse } from '../common/misuse.js';
import { builtState } from '../router/internals.js';
import type { LoadItem } from '../router/types.js';
import { requireModules } from './amd.js';
import type { ExtraDeclaration } from './keys.js';
import type { ExtrasSettings, Pattern } from './settings.js';

type LegacyDeclaration = ExtraDeclaration & Record<string, unknown>;

const pathOf = (stateName: string): string =>
  stateName
    .replace(/^app\.((public|private)\.)?/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/\./g, '/');

const hasKey = (state: LegacyDeclaration, pattern: RegExp): boolean =>
  Object.keys(state).some((key) => pattern.test(key));

/** Fills in a state's template, style sheet, script and controller from its path. The state's own keys win. */
export function applyConvention(settings: ExtrasSettings, declaration: ExtraDeclaration): void {
  const state = declaration as LegacyDeclaration;
  if (!state.convention) return;
  const tried = `register state '${state.name}'`;
  expectValue(tried, "'convention'", state.convention, either(aBoolean, aName));
  if (!settings.convention) {
    throw misuse(tried, "no 'convention' is set", 'Call bpExtrasProvider.configure({ convention }) before this');
  }
  if (state.views) throw misuse(tried, "it has both 'convention' and 'views'", "Name the views' files in 'load'");
  // ui-router has built the views of such a state already.
  if (builtState(state))
    throw misuse(tried, 'it came before the extras', "Make its module depend on 'borderpost.extras'");

  const path = state.convention === true ? pathOf(state.name ?? '') : state.convention;
  const name = path.slice(path.lastIndexOf('/') + 1);
  const place = { path, name, Name: name.replace(/(?:^|[-_.])(.)/g, (_, first: string) => first.toUpperCase()) };
  const fill = (pattern: Pattern | undefined): string | undefined =>
    typeof pattern === 'function'
      ? pattern(place)
      : pattern?.replace(/{(path|name|Name)}/g, (_, key: keyof typeof place) => place[key]);
  const { script, amd, template, css, controller } = settings.convention;

  const amdId = fill(amd);
  const controllerName = fill(controller);
  let given: unknown;
  const code: LoadItem | undefined = amdId
    ? () => requireModules(settings, amdId).then(([value]) => (given = value))
    : fill(script);
  if (code) state.load = [...[state.load ?? []].flat(), code];
  state.css ??= fill(css);
  if (hasKey(state, /^component/)) return;
  if (template && !hasKey(state, /^template/)) state['templateUrl'] = fill(template);
  if (hasKey(state, /^controller(Provider)?$/)) return;
  if (amdId) state['controllerProvider'] = [() => (isFunction([given].flat().pop()) ? given : controllerName)];
  else if (controllerName) state['controller'] = controllerName;
}
