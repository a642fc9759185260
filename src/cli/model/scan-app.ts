import { statSync } from 'node:fs';
import path from 'node:path';
import { byPlace, byText } from '../workspace/lines.js';
import { placeOf } from '../syntax/script.js';
import { isCall, isMemberAccess } from '../syntax/variables.js';
import { UserError } from '../user-error.js';
import { closureIn } from './boot/annotations.js';
import { followStart } from './boot/follow-start.js';
import type { Records } from './boot/records.js';
import { ownMethodOf } from './evaluate/classes.js';
import { itemsOf } from './evaluate/members.js';
import { toData } from './evaluate/to-data.js';
import { asString, isRecord, Opaque } from './evaluate/values.js';
import type { Value } from './evaluate/values.js';
import { Gaps } from './gaps.js';
import { findLibraries } from './libraries.js';
import type { App, Module, State } from './app.js';
import { readCode, readDialog } from './read/code-facts.js';
import { toProperty } from './read/declarations.js';
import { readGraph } from './read/graph.js';
import { startReading } from './read/reading.js';
import { readRegistrations } from './read/registrations.js';
import { readStates } from './read/states.js';
import { readTemplate } from './read/template-facts.js';
import { gatherUses } from './read/uses.js';
import type { ScanOptions } from './scan-options.js';
import { Sources } from './sources.js';
import type { UsageGraph } from './usage-graph.js';

function folderAt(dir: string): string {
  const stats = statSync(dir, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return path.resolve(dir);
  const reason = stats ? 'it is a file, not a folder' : 'there is no such folder';
  throw new UserError(`scan ${dir}`, reason, "Give the folder that holds the app's source");
}

function moduleName(value: Value): string | undefined {
  if (value instanceof Opaque) return /^package:(.+?)(\.name)?$/.exec(value.path ?? '')?.[1];
  return asString(isRecord(value) ? value.find('name')?.value : value);
}

function readModule({ name, requires, call }: Records['modules'][number]): Module {
  const names = itemsOf(requires.value).map(({ value }) => moduleName(value));
  return {
    name,
    requires: names.filter((each) => each !== undefined),
    partial: names.includes(undefined),
    call,
    ...placeOf(call),
  };
}

/** A file in the thick of the app, away from any demo or documentation site beside it. */
function mainFileOf(states: readonly State[]): string {
  const files = [...new Set(states.map(({ call }) => placeOf(call).file))].sort(byText);
  return files[files.length >> 1] ?? 'index.html';
}

/** Reads an app without running any of it. */
export function scanApp(dir: string, options: ScanOptions = {}): App {
  const gaps = new Gaps();
  const sources = new Sources(folderAt(dir), options, gaps);

  const reading = startReading(sources, followStart(sources, options.onProgress));
  const { root, scripts, skipped } = sources;
  const { records } = reading.app;
  const { hindsight, templates } = reading;

  readRegistrations(reading);
  const read = readStates(reading);
  const ofStates = new Map(read.flatMap(({ state }) => state.modals.map((dialog) => [dialog.call, dialog] as const)));
  const dialogs = scripts.flatMap(({ calls }) =>
    calls.flatMap((call) => ofStates.get(call) ?? readDialog(reading, call) ?? []),
  );
  const facts = readCode(reading);
  templates.all.forEach((template, done) => {
    options.onProgress?.('Reading templates', done + 1, templates.all.length);
    readTemplate(template, reading);
  });
  gatherUses(reading, read, facts);
  reading.declarations.markShared();

  const states = read.map(({ state }) => state).sort((a, b) => byText(a.name, b.name) || byPlace(a, b));
  const links = [
    ...templates.all.flatMap((each) => each.links),
    ...[...facts.values()].flat().flatMap(({ link }) => link ?? []),
  ];
  for (const link of links)
    if (link.target === null) gaps.add('link', link, `The target of this ${link.kind} is computed.`);
  let graph: UsageGraph | undefined;
  return {
    root,
    states,
    registrations: [...reading.registry.all].sort(byPlace),
    injectables: [...reading.injectables.all].sort(byPlace),
    modules: records.modules.map(readModule).sort(byPlace),
    templates: [...templates.all].sort(byPlace),
    dialogs: dialogs.sort(byPlace),
    get graph() {
      return (graph ??= readGraph(reading, read, dialogs, facts));
    },
    links: links.sort(byPlace),
    urlRules: records.urlRules.map(({ kind, from, to, call }) => ({
      kind,
      from: from && toData(from),
      to: toData(to),
      call,
      ...placeOf(call),
    })),
    settings: new Map(
      [...records.settings].flatMap(([key, slot]) => (slot.node ? [[key, toProperty(slot, slot.node)]] : [])),
    ),
    libraries: findLibraries(sources, mainFileOf(states)),
    ngRoutes: records.ngRoutes.map(placeOf),
    scripts,
    unresolved: gaps.addAll(reading.app.gaps).list(),
    skipped: skipped.sort((a, b) => byText(a.file, b.file)),
    templateUrls: templates.urls,
    templateAtUrl(url, from) {
      const found = templates.fromUrl(url, from);
      return typeof found === 'string' ? undefined : found;
    },
    evaluate: (expression) => toData(hindsight.trace(expression)),
    serviceOf: (expression) => reading.services.of(expression),
    templateAt(expression) {
      const known = templates.all.length;
      const isCached =
        isCall(expression) &&
        isMemberAccess(expression.callee) &&
        reading.services.of(expression.callee.object) === '$templateCache';
      const slot = { node: expression, ...hindsight.trace((isCached && expression.arguments[0]) || expression) };
      const found =
        isCached && typeof slot.value === 'string'
          ? templates.fromUrl(slot.value, placeOf(expression).file)
          : templates.fromText(slot);
      if (typeof found !== 'object') return undefined;
      if (templates.all.length > known) readTemplate(found, reading);
      return found;
    },
    functionOf: (expression) => closureIn(hindsight.trace(expression).value)?.code ?? ownMethodOf(expression),
  };
}
