import { isDataRecord, Unknown } from '../../model/data.js';
import type { App, Link, Param, State } from '../../model/app.js';
import type { Report } from '../../diagnostics/finding.js';
import { groupBy } from '../../group-by.js';
import { lineageIn } from '../../model/ancestry.js';

const configKeys = ['value', 'type', 'squash', 'array', 'dynamic', 'raw', 'inherit'];

function isRequired({ in: where, config }: Param): boolean {
  const isLonghand = isDataRecord(config) && configKeys.some((key) => key in config);
  return where === 'path' && (isLonghand ? config['value'] : config) === undefined;
}

const hasKnownParams = ({ partial, keys }: State): boolean =>
  !partial && !(keys.get('params')?.value instanceof Unknown);

const keyOf = ({ file, line, target }: Link): string => `${file}:${line}:${target}`;

/** A param is inherited only from inside the state that has it, so a link counts only where its screens are known. */
export function* missingParams(app: App): Generator<Report> {
  const lineageOf = lineageIn(app);
  const byName = new Map(app.states.map((state) => [state.name, state]));
  const uses = app.states.flatMap((state) => state.links.map((link) => ({ link, state })));
  for (const shown of groupBy(uses, ({ link }) => keyOf(link)).values()) {
    const { link } = shown[0]!;
    const target = byName.get(link.target ?? '');
    if (!target || !link.params || link.kind === 'href') continue;
    const inherited = new Set(shown.flatMap(({ state }) => lineageOf(state)));
    for (const owner of lineageOf(target).filter((state) => !inherited.has(state) && hasKnownParams(state))) {
      for (const { name } of owner.params.filter((param) => isRequired(param) && !link.params?.includes(param.name))) {
        const message = `This link to '${target.name}' gives no '${name}'. ui-router 0.x takes it as empty, but 1.x refuses the move.`;
        yield { code: 'missing-param', at: link, subject: `${target.name} ${name}`, message };
      }
    }
  }
}
