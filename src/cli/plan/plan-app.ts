import { fails } from '../diagnostics/finding.js';
import type { Finding } from '../diagnostics/finding.js';
import { groupBy } from '../group-by.js';
import { lineageIn } from '../model/ancestry.js';
import type { App, State } from '../model/app.js';
import { counted } from '../terminal.js';
import { findAreas } from './areas.js';
import type { MigrationPlan, PlannedState } from './model.js';
import { recommendOrder } from './order.js';
import { screenFactsOf, toRemark } from './screen-facts.js';
import { roadOf } from './tasks/road.js';
import { accessAlong, fullUrl, kindOf, linkTargets } from './state-facts.js';

/** The top module's name. The folder's would differ from one checkout to the next. */
function titleOf({ modules }: App): string {
  const required = new Set(modules.flatMap(({ requires }) => requires));
  const tops = modules.filter(({ name }) => !required.has(name));
  return tops.sort((a, b) => b.requires.length - a.requires.length)[0]?.name ?? 'the app';
}

const isAboutVersion = ({ code }: Finding): boolean => code === 'old-angularjs' || code === 'old-router';

function groundworkOf(findings: Finding[]): string[] {
  const versions = findings.filter(isAboutVersion);
  const errors = findings.filter((finding) => finding.severity === 'error' && !versions.includes(finding));
  const rest = errors.length
    ? [
        `Run borderpost check: it has ${counted(errors.length, versions.length ? 'more error' : 'error')} to put right, each with its remedy.`,
      ]
    : [];
  return [...versions.map(({ message }) => message), ...rest];
}

export function planApp(app: App, allFindings: Finding[]): MigrationPlan {
  const lineageOf = lineageIn(app);
  const findings = allFindings.filter(fails);
  const findingsByState = groupBy(findings, ({ state }) => state);
  const byName = groupBy(app.states, ({ name }) => name);

  function plan(state: State): PlannedState {
    const { name, parent, file, line } = state;
    const lineage = lineageOf(state);
    // A placeholder's rule stays on the state that replaces it.
    const guards = lineage.flatMap((step) => {
      const placeholder = byName.get(`${step.name}.**`)?.[0];
      return placeholder ? [{ name: step.name, access: { ...placeholder.access, ...step.access } }] : [step];
    });
    return {
      name,
      parent,
      file,
      line,
      url: fullUrl(lineage),
      kind: kindOf(state),
      access: accessAlong(guards),
      linksTo: linkTargets(lineage),
      findings: (findingsByState.get(name) ?? []).map(toRemark),
      screen: screenFactsOf(app, state),
    };
  }

  // A placeholder is the same state as the one that replaces it, and a name has one note however often it is declared.
  const states = [...byName.values()]
    .map(([first]) => first!)
    .filter(({ future, name }) => !future || !byName.has(name.slice(0, -'.**'.length)))
    .map(plan);
  const order = recommendOrder(states);
  return {
    title: titleOf(app),
    road: roadOf(app, states, order, !findings.some(isAboutVersion)),
    states,
    areas: findAreas(states),
    order,
    groundwork: groundworkOf(findings),
    unresolved: app.unresolved.map(({ file, line, message }) => ({ file, line, text: message })),
  };
}
