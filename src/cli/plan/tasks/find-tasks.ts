// The tasks of each kind. Their codes never change, since teams' own tools hold them.
import { angularSideOf, partsOf } from '../../convert/assess.js';
import { usersOfService } from '../../convert/analyse/service-users.js';
import { tiesOfLibraries } from '../../convert/exit/libraries.js';
import { isConverted } from '../../convert/parts/part-set.js';
import { mappedServiceOf, mappedTwinOf } from '../../convert/read/mappings.js';
import { movedServicesOf } from '../../convert/read/moved-services.js';
import { servicesOf } from '../../convert/read/services.js';
import type { ServiceSource } from '../../convert/read/services.js';
import { draftService } from '../../convert/services/draft.js';
import { staysRegistered } from '../../convert/services/migrate.js';
import { servicesNamed } from '../../convert/services/order.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import type { App } from '../../model/app.js';
import { isState } from '../../model/usage-graph.js';
import type { Piece } from '../../model/usage-graph.js';
import { textOf } from '../../syntax/script.js';
import { directiveKey, isCoreDirective } from '../../syntax/template/index.js';
import type { Place } from '../../workspace/lines.js';
import type { PlannedScreen, Step } from '../model.js';
import { toRemark } from '../screen-facts.js';
import type { Cause } from './causes.js';
import { blocksOf, isPart, linesIn, linesOfRegistration, namesPart } from './legacy-code.js';
import type { Task, TaskKind } from './task.js';

export interface Findings {
  app: App;
  screens: PlannedScreen[];
  causes: Cause[];
  live: Set<Piece>;
}

const at = ({ file, line }: Place): Place => ({ file, line });

const firstOf = ([first, ...rest]: { text: string }[]): string =>
  `${first?.text ?? 'Rewrite it in Angular by hand.'}${rest.length ? ` It has ${rest.length} more to clear.` : ''}`;

const refusal = (blockers: Diagnostic[]): string => firstOf(blockers.map(toRemark));

function freesOf({ app, live }: Findings, piece: Piece | undefined, lines: number, causes: Cause[]): Task['frees'] {
  const users = (piece ? app.graph.usersOf(piece) : []).filter((one) => live.has(one));
  const states = users.filter(isState).map(({ name }) => name);
  return {
    lines,
    ties: causes.reduce((sum, { written }) => sum + written, 0),
    screens: [...new Set([...causes.flatMap(({ screens }) => screens), ...states])].sort(),
  };
}

export const screenTasks = (order: Step[]): Task[] =>
  order.map(({ state, reason }) => {
    const { name, screen } = state;
    const common = {
      kind: 'screen' as const,
      name,
      ...at(state),
      frees: { lines: screen.lines, ties: 0, screens: [name] },
    };
    return screen.status === 'blocked'
      ? { code: 'unblock-screen', ...common, remedy: firstOf(screen.blockers) }
      : { code: 'migrate-screen', ...common, remedy: reason, command: ['migrate', name] };
  });

export const finishTasks = ({ screens }: Findings): Task[] =>
  screens
    .filter(({ screen }) => screen.status === 'switched')
    .map(({ name, file, line }) => ({
      ...{ code: 'finish-screen', kind: 'screen', name, file, line },
      remedy: 'Remove its legacy view, once you no longer need it to fall back on.',
      command: ['migrate', name, '--finish'],
      frees: { lines: 0, ties: 0, screens: [name] },
    }));

/** A routed component goes with its screen, and a part with a twin goes with its last legacy user. */
export function partTasks(findings: Findings): Task[] {
  const { app, live } = findings;
  const inTemplates = new Set(app.templates.flatMap(({ directives }) => directives.map(({ name }) => name)));
  return app.registrations.filter(isPart).flatMap((part): Task[] => {
    const { name, kind } = part;
    const causes = findings.causes.filter(({ tie }) => namesPart(tie, part));
    if (!causes.length && !(live.has(part) && (kind === 'filter' || inTemplates.has(name)))) return [];
    const wanted = { usedAs: kind === 'filter' ? 'filter' : 'directive', name } as const;
    const isMapped = !!mappedTwinOf(app, wanted);
    const verdict = partsOf(app).verdictOn(wanted);
    const frees = freesOf(findings, part, linesOfRegistration(part), causes);
    const common = { kind: 'part' as const, name, ...at(part), frees };
    if (!isMapped && !isConverted(verdict))
      return [{ code: 'unblock-part', ...common, remedy: refusal(verdict?.blockers ?? []) }];
    if (!(isConverted(verdict) && verdict.draft) && !frees.ties) return [];
    const remedy = frees.ties ? 'Put its twin into what is on Angular.' : 'It gets its twin with its first screen.';
    return [{ code: 'convert-part', ...common, remedy, command: ['migrate', '--part', name] }];
  });
}

/** One that has moved, or that a mapping replaces, is done. */
const servicesLeft = (app: App): ServiceSource[] =>
  servicesOf(app).filter(({ name }) => !movedServicesOf(app).has(name) && !mappedServiceOf(app, name));

export function serviceTasks(findings: Findings): Task[] {
  const { app } = findings;
  const left = servicesLeft(app);
  const early = new Set(
    left.filter((source) => {
      const users = usersOfService(app, source);
      return users.early && !staysRegistered(app, source, users);
    }),
  );
  return left.map((source: ServiceSource): Task => {
    const { name, registration, injectable } = source;
    const causes = findings.causes.filter(({ tie }) => tie.code === 'tie-service' && tie.name === name);
    const lines = registration ? linesOfRegistration(registration) : linesIn(injectable ? textOf(injectable.node) : '');
    // Those that it injects move with it.
    const loadsAngularFirst = servicesNamed(app, [name]).some((one) => early.has(one));
    const frees = freesOf(findings, registration, lines, causes);
    const common = { kind: 'service' as const, name, ...at(source), loadsAngularFirst, frees };
    const { blockers } = draftService(app, source, angularSideOf(app).side.sharesBundle);
    if (blockers.length) return { code: 'unblock-service', ...common, remedy: refusal(blockers) };
    const remedy = loadsAngularFirst ? 'Move it last: the first screen then loads Angular.' : 'Move it to Angular.';
    return { code: 'move-service', ...common, remedy, command: ['migrate', '--service', name] };
  });
}

export const dialogTasks = (findings: Findings): Task[] =>
  findings.app.dialogs
    .filter((dialog) => findings.live.has(dialog))
    .map((dialog) => {
      const { template, controller, componentName, service } = dialog;
      const lines = linesIn(
        `${template?.text ?? ''}\n${controller?.injectable ? textOf(controller.injectable.node) : ''}`,
      );
      const name = componentName ?? controller?.name ?? (template?.origin === 'file' ? template.file : service);
      return {
        ...{ code: 'convert-dialog', kind: 'dialog', name, ...at(dialog) },
        remedy: `${service} opens it in AngularJS. Migrate the code that opens it, and rewrite by hand what that leaves.`,
        frees: freesOf(findings, dialog, lines, []),
      };
    });

/** One for each module that `eject` cannot do without. */
export const libraryTasks = ({ app }: Findings): Task[] =>
  [...groupBy(tiesOfLibraries(app), ({ name }) => name).values()].map(([tie]) => ({
    ...{ code: tie!.code, kind: 'library', name: tie!.name, ...at(tie!) },
    remedy: toRemark(tie!).text,
    frees: { lines: 0, ties: 0, screens: [] },
  }));

/** The config blocks that only declare states are one task. */
export function startUpTasks({ app }: Findings): Task[] {
  const isRouting = ({ injections }: { injections: { name: string }[] }): boolean =>
    injections.length > 0 && injections.every(({ name }) => /^\$(state|urlRouter|urlService)Provider$/.test(name));
  const blocks = blocksOf(app);
  const groups = [blocks.filter(isRouting), ...blocks.filter((one) => !isRouting(one)).map((one) => [one])];
  return groups.flatMap((group): Task[] => {
    const [first] = group;
    if (!first) return [];
    const lines = linesIn(group.map(({ node }) => textOf(node)).join('\n'));
    return [
      {
        ...{
          code: 'convert-start-up',
          kind: 'start-up',
          name: isRouting(first) ? 'the states' : first.role,
          ...at(first),
        },
        remedy: 'borderpost eject converts it, or says what stands in the way.',
        frees: { lines, ties: 0, screens: [] },
      },
    ];
  });
}

/** The causes that are none of the app's parts and services. */
export function otherTasks({ app, causes }: Findings): Task[] {
  const services = servicesLeft(app);
  const isTaken = ({ tie }: Cause): boolean =>
    app.registrations.some((part) => isPart(part) && namesPart(tie, part)) ||
    (tie.code === 'tie-service' && services.some(({ name }) => name === tie.name));
  function kindOf({ tie: { code, name }, screens }: Cause): TaskKind {
    const isForeign = code === 'tie-island' ? !isCoreDirective(directiveKey(name)) : /service|filter|import/.test(code);
    return isForeign ? 'library' : screens.length ? 'screen' : 'service';
  }
  return causes
    .filter((cause) => !isTaken(cause))
    .map((cause) => {
      const { tie, written, screens } = cause;
      const remedy = toRemark(tie).text;
      return {
        code: tie.code,
        kind: kindOf(cause),
        name: tie.name,
        ...at(tie),
        remedy,
        frees: { lines: 0, ties: written, screens },
      };
    });
}
