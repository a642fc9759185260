import type { Place } from '../../workspace/lines.js';
import { isDialog } from '../../model/usage-graph.js';
import { counted, safeText } from '../../terminal.js';
import { Unknown } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { App, State, Use, View } from '../../model/app.js';

const at = ({ file, line }: Place): string => `${file}:${line}`;
const show = (data: Data): string =>
  data instanceof Unknown ? data.text : typeof data === 'string' ? data : String(JSON.stringify(data));

function describeView(view: View): string {
  const { template, controller } = view.component ?? view;
  const parts = [
    view.screen && `screen ${show(view.screen.value)}`,
    view.componentName && `component ${view.componentName}`,
    template && (template.origin === 'file' ? template.file : `template at ${at(template)}`),
    controller?.name ?? (controller?.injectable && `controller at ${at(controller.injectable)}`),
  ];
  return `${view.name && `${view.name}: `}${parts.filter(Boolean).join(', ') || '?'}`;
}

function describeState(app: App, state: State, withUses: boolean): string[] {
  const { keys, uses } = state;
  const marks = (['abstract', 'future', 'border', 'conditional'] as const).filter((mark) => state[mark]);
  const names = (list: readonly Pick<Use, 'name'>[]): string => list.map(({ name }) => name).join(', ');
  const rows: string[][] = [
    ['parent', keys.has('parent') ? (state.parent ?? '?') : ''],
    ['params', names(state.params)],
    ...['redirectTo', 'default'].map((key) => [key, keys.has(key) ? show(keys.get(key)?.value) : '']),
    ...Object.entries(state.access).map(([key, rule]) => ['access', `${key}: ${show(rule)}`]),
    ['resolves', names(state.resolves)],
    ['lazy', state.lazy.map(({ request }) => request).join(', ')],
    ...state.views.map((view) => ['view', describeView(view)]),
    ...state.modals.map((view) => ['modal', describeView(view)]),
  ];
  if (withUses) {
    rows.push(...(['services', 'directives', 'filters'] as const).map((key) => [key, names(uses[key])]));
    const opened = app.graph.usedBy(state).filter(isDialog);
    rows.push(...opened.filter((dialog) => !state.modals.includes(dialog)).map((one) => ['dialog', describeView(one)]));
    rows.push(['links', [...new Set(state.links.map(({ target }) => target ?? '?'))].join(', ')]);
  }
  const head = [state.name, state.url, marks.length && `(${marks.join(', ')})`, at(state)].filter(Boolean).join('  ');
  return [head, ...rows.filter(([, text]) => text).map(([label = '', text]) => `  ${label.padEnd(11)}${text}`)];
}

/** The report for a reader. `withUses` adds what each screen uses and links to, and names all that was skipped. */
export function toText(app: App, withUses: boolean): string {
  const { states, unresolved, skipped, scripts, templates } = app;
  const lines = states.flatMap((state) => describeState(app, state, withUses));
  if (unresolved.length) lines.push('', 'Unresolved', ...unresolved.map((gap) => `  ${at(gap)}  ${gap.message}`));
  if (withUses && skipped.length)
    lines.push('', 'Skipped', ...skipped.map(({ file, reason }) => `  ${file}  (${reason})`));
  const read = `${counted(scripts.length, 'script')} and ${counted(templates.length, 'template')}`;
  lines.push(
    '',
    `${counted(states.length, 'state')} in ${read}; ${unresolved.length} unresolved, ${skipped.length} skipped.`,
  );
  if (!withUses) lines.push('Add --verbose to see what each screen uses and what was skipped.');
  return lines.map(safeText).join('\n');
}
