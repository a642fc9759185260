// The part of a run that moves services, and its report.
import { angularSideOf } from '../../convert/assess.js';
import { writtenDialogsOf } from '../../convert/migrate-dialogs.js';
import { servicesOf } from '../../convert/read/services.js';
import type { ServiceSource } from '../../convert/read/services.js';
import { planServices } from '../../convert/services/migrate.js';
import type { MigratedService, ServiceMigration, ServiceOptions } from '../../convert/services/migrate.js';
import { servicesNamed } from '../../convert/services/order.js';
import type { App } from '../../model/app.js';
import { withProgress } from '../../progress.js';
import { counted, print, safeText } from '../../terminal.js';
import { shown } from '../../workspace/paths.js';
import { diagnosticLine } from './report.js';

export interface ServiceFlags extends ServiceOptions {
  service?: string[];
  services?: boolean;
}

export interface ServiceRun extends ServiceMigration {
  /** About the run as a whole. */
  warnings: string[];
  /** How to keep the app's own specs running. */
  advice: string[];
}

function adviceFor(app: App): string[] {
  const { entry, sharesBundle } = angularSideOf(app).side;
  const step = sharesBundle
    ? `import ${shown(entry)} in their entry, after AngularJS`
    : "add the Angular side's built script to Karma's files, after angular.js";
  return [`For the angular-mocks specs that inject a moved service, ${step}.`];
}

export const servicesToMove = (app: App, { service }: ServiceFlags): ServiceSource[] =>
  service ? servicesNamed(app, service) : servicesOf(app);

export async function moveServices(app: App, flags: ServiceFlags): Promise<ServiceRun> {
  const sources = servicesToMove(app, flags);
  const options = { ...flags, twinOf: writtenDialogsOf(app) };
  const { side } = angularSideOf(app);
  const { services, changes } = await withProgress((onProgress) =>
    planServices(app, side, sources, options, onProgress),
  );
  const early = services.filter(({ loadsAngularFirst }) => loadsAngularFirst).map(({ name }) => name);
  return {
    services: services.map((service) => ({ ...service, files: service.files.map(shown) })),
    changes,
    warnings: early.length
      ? [`The first screen now loads Angular, since the app's start needs ${early.join(', ')}.`]
      : [],
    advice: changes.length ? adviceFor(app) : [],
  };
}

function linesOf({
  kind,
  name,
  result,
  unchanged,
  files,
  blockers,
  ties,
  warnings,
  states,
}: MigratedService): string[] {
  const head = (text: string): string => safeText(`${kind} ${name}: ${text}`);
  if (unchanged) return [head('has moved already')];
  if (result === 'blocked') return [head(result), ...blockers.map((one) => diagnosticLine('blocker', one))];
  const named =
    states.length > 5 ? `${states.slice(0, 4).join(', ')} and ${states.length - 4} more` : states.join(', ');
  return [
    head(ties.length ? `converted, with ${counted(ties.length, 'tie')}` : result),
    ...files.map((file) => safeText(`  file     ${file}`)),
    ...(named ? [safeText(`  states   ${named} will wait for Angular`)] : []),
    ...ties.map((one) => diagnosticLine('tie', one)),
    ...warnings.map((one) => diagnosticLine('check', one)),
  ];
}

export function printServices({ services, changes }: ServiceRun, dryRun: boolean): void {
  for (const service of services) print(linesOf(service).join('\n'));
  const fresh = services.filter(({ unchanged }) => !unchanged);
  const moved = fresh.filter(({ result }) => result !== 'blocked');
  const files = counted(changes.length, 'file');
  const outcome = dryRun
    ? `Nothing was written: ${files} would change.`
    : changes.length
      ? `${files} written.`
      : 'Nothing was written.';
  const tied = moved.filter(({ ties }) => ties.length).length;
  print(
    `\n${counted(moved.length, 'service')} moved, ${tied} of them with ties, ${fresh.length - moved.length} blocked. ${outcome}`,
  );
}
