// What the app has no more use for once some views are gone, and why the rest of what they used stays.
import path from 'node:path';
import type { Node } from '@babel/types';
import { diagnose } from '../../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { groupBy } from '../../../group-by.js';
import { addTo } from '../../../model/file-index.js';
import type { App, View } from '../../../model/app.js';
import { bindingsIn } from '../../../syntax/scope.js';
import { scriptOf } from '../../../syntax/script.js';
import type { Script } from '../../../syntax/script.js';
import { walk } from '../../../syntax/tree.js';
import { dottedNameOf, isCall } from '../../../syntax/variables.js';
import { byPlace, byText } from '../../../workspace/lines.js';
import type { Place } from '../../../workspace/lines.js';
import { isPage } from '../../read/markup.js';
import { legacyViewKeys } from '../../read/view.js';
import { isGlobalOfOthers } from '../free-variables.js';
import { findMentions, isAmong } from './mentions.js';
import type { AngularFile, Mention } from './mentions.js';
import { isWithin, unitsOf } from './units.js';
import type { Unit } from './units.js';

export interface Leftovers {
  /** Files that can be deleted whole, with the imports and script tags that load them. */
  files: string[];
  /** What is left over in files that hold other things too. */
  parts: Diagnostic[];
  /** What the views used, or nothing seems to use, and that has to stay. */
  kept: Diagnostic[];
}

/** Who a mention belongs to: a unit, the views that go, or the code that stays whatever happens. */
type Holder = Unit | 'gone' | 'root';

const stemOf = (file: string): string => path.posix.parse(file).name;

/** By the file's name alone, as it may be reached through an alias. */
function importsFile({ ast, text }: Script, file: string): boolean {
  let found = false;
  if (!text.includes(stemOf(file))) return false;
  walk(ast.program, (node) => {
    const isLoad = isCall(node) && (node.callee.type === 'Import' || dottedNameOf(node.callee) === 'require');
    const request = 'source' in node ? node.source : isLoad ? node.arguments[0] : undefined;
    if (request?.type !== 'StringLiteral') return;
    found ||= [path.posix.basename(request.value), stemOf(request.value)].includes(stemOf(file));
  });
  return found;
}

/** Each unit that the starts lead to, with the first mention that does. A sure one counts before a guess. */
function reachedFrom(starts: Holder[], byHolder: Map<Holder, Mention[]>, takesGuesses: boolean): Map<Unit, Mention> {
  const reached = new Map<Unit, Mention>();
  const holders = new Set(starts);
  for (const holder of holders) {
    for (const mention of byHolder.get(holder) ?? []) {
      if (mention.unit === holder || (mention.isGuess && !takesGuesses)) continue;
      const first = reached.get(mention.unit);
      if (!first || (first.isGuess && !mention.isGuess)) reached.set(mention.unit, mention);
      holders.add(mention.unit);
    }
  }
  return reached;
}

/** A place that may use anything of this kind, because the scan could not follow it. */
function doubtAbout(app: App, unit: Unit): Place | undefined {
  const kinds = ['file', 'state', unit.template ? 'template' : unit.registration?.kind];
  const computed = unit.template && app.templates.flatMap(({ includes }) => includes).find(({ template }) => !template);
  return app.unresolved.find(({ kind }) => kinds.includes(kind)) ?? computed;
}

/** It declares, registers and exports nothing but what is dead, and no screen imports it. */
function holdsNothingElse(app: App, script: Script, dead: Unit[], angularFiles: AngularFile[]): boolean {
  const code = dead.flatMap((unit) => unit.code);
  const isDead = (node: Node): boolean => code.some((one) => isWithin(one, node) || isWithin(node, one));
  const { program } = script.ast;
  const others = [
    ...[...app.states, ...app.modules].filter(({ file }) => file === script.file),
    ...app.registrations.filter(
      (one) => one.file === script.file && !dead.some(({ registration }) => registration === one),
    ),
    ...app.injectables.filter(({ node }) => scriptOf(node) === script && !isDead(node)),
    ...program.body.filter((node) => node.type === 'ExportNamedDeclaration' && node.declaration && !isDead(node)),
    ...[...bindingsIn(program).values()].filter((one) => !isDead(one.declaration) && isGlobalOfOthers(app, one)),
    ...angularFiles.filter((one) => 'ast' in one && importsFile(one, script.file)),
  ];
  return !others.length && !/\.html?$/i.test(script.file);
}

export function findLeftovers(app: App, finished: View[], angularFiles: AngularFile[]): Leftovers {
  // The scan takes every HTML file for a legacy template.
  const units = unitsOf(app, finished).filter(({ template }) => !isAmong(angularFiles, template?.file));
  const cut = finished.flatMap(({ keys }) => legacyViewKeys.flatMap((key) => keys.get(key)?.node ?? []));
  const regions = groupBy(
    [
      ...cut.map((node) => ({ node, holder: 'gone' as Holder })),
      ...units.flatMap((unit) => unit.code.map((node) => ({ node, holder: unit }))),
    ],
    ({ node }) => scriptOf(node),
  );
  function holdersOf({ node, template }: Mention): Holder[] {
    const around = node
      ? (regions.get(scriptOf(node)) ?? []).filter((region) => isWithin(region.node, node)).map(({ holder }) => holder)
      : units.filter((unit) => template && unit.template === template);
    return around.length ? around : ['root'];
  }
  const byHolder = new Map<Holder, Mention[]>();
  for (const mention of findMentions(app, units, angularFiles))
    for (const holder of holdersOf(mention)) addTo(byHolder, holder, mention);

  const freed = reachedFrom(['gone'], byHolder, false);
  const hasPage = app.templates.some(isPage);
  // What these views never used may be used from where the scan cannot see, and then needs all that it uses.
  const doubted = units.filter((unit) => !freed.has(unit) && (!hasPage || doubtAbout(app, unit)));
  const live = reachedFrom(['root', ...doubted], byHolder, true);
  const kept: Diagnostic[] = [];
  const dead: Unit[] = [];
  for (const unit of units) {
    const use = live.get(unit);
    // A screen goes on using the services of its view.
    const isOfView = !/^(service|factory|provider|value|constant)$/.test(unit.registration?.kind ?? '');
    if (use) {
      const code = use.isGuess ? 'leftover-named' : 'leftover-in-use';
      if (freed.has(unit) && isOfView) kept.push(diagnose(code, unit, unit.label, `${use.file}:${use.line}`));
    } else if (doubted.includes(unit)) {
      const doubt = doubtAbout(app, unit);
      kept.push(diagnose('leftover-in-doubt', unit, unit.label, doubt && `${doubt.file}:${doubt.line}`));
    } else dead.push(unit);
  }

  const scripts = [...new Set(dead.flatMap(({ code }) => code.map(scriptOf)))].filter((script) =>
    holdsNothingElse(app, script, dead, angularFiles),
  );
  const files = [
    ...new Set([...dead.flatMap(({ template }) => template?.file ?? []), ...scripts.map(({ file }) => file)]),
  ];
  const parts = dead.flatMap((unit) => {
    const { label, registration, file } = unit;
    const isRegisteredApart = registration && registration.file !== file && !files.includes(registration.file);
    return [
      ...(files.includes(file) ? [] : [diagnose('leftover-unused', unit, label)]),
      ...(isRegisteredApart ? [diagnose('leftover-registered', registration, label)] : []),
    ];
  });
  return { files: files.sort(byText), parts, kept: kept.sort(byPlace) };
}
