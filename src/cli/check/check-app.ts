import type { App } from '../model/app.js';
import { byPlace } from '../workspace/lines.js';
import type { Place } from '../workspace/lines.js';
import { scriptOf } from '../syntax/script.js';
import { checkCodes, codes } from '../diagnostics/check-codes.js';
import { fails } from '../diagnostics/finding.js';
import type { Finding, Report } from '../diagnostics/finding.js';
import { groupBy } from '../group-by.js';
import { declarations } from './rules/declarations.js';
import { hiddenAccessRules } from './rules/hidden-access.js';
import { ineffectiveGuards } from './rules/ineffective-guards.js';
import { injections } from './rules/injections.js';
import { libraryGuards, oldPermissionServices } from './rules/library-guards.js';
import { missingParams } from './rules/missing-params.js';
import { internals, ownDataKeys, paramWrites, silentMoves, stateGlobs } from './rules/router-calls.js';
import { loggedRedirects, stateEvents } from './rules/state-events.js';
import { treeFaults } from './rules/tree-faults.js';
import { unenforcedRules } from './rules/unenforced-rules.js';
import { unreadFiles } from './rules/unread-files.js';
import { oldLibraries, routerImports } from './rules/versions.js';
import { routedFunctionsOf } from '../model/calls.js';

const rules: ((app: App) => Iterable<Report>)[] = [
  unreadFiles,
  oldLibraries,
  routerImports,
  stateEvents,
  libraryGuards,
  oldPermissionServices,
  unenforcedRules,
  ineffectiveGuards,
  loggedRedirects,
  declarations,
  missingParams,
  silentMoves,
  paramWrites,
  internals,
  ownDataKeys,
  stateGlobs,
  hiddenAccessRules,
  treeFaults,
  injections,
];

/** Gives the function that names the one state whose controller, resolve, hook or template holds a place. */
function ownerFinder(app: App): (place: Place) => string {
  const spans = app.states.flatMap((state) => [
    ...routedFunctionsOf(app, state).map((node) => {
      const { file, lineAt } = scriptOf(node);
      return { state: state.name, file, first: lineAt(node.start ?? 0), last: lineAt(node.end ?? 0) };
    }),
    ...state.uses.templates.map(({ file, line, text }) => {
      return { state: state.name, file, first: line, last: line + text.split('\n').length - 1 };
    }),
  ]);
  const byFile = groupBy(spans, ({ file }) => file);
  return ({ file, line }) => {
    const around = (byFile.get(file) ?? []).filter(({ first, last }) => first <= line && line <= last);
    const [owner = '', other] = new Set(around.map(({ state }) => state));
    return other === undefined ? owner : '';
  };
}

/** Every finding, in the order of the catalog and then by place, with the notes last. */
export function checkApp(app: App): Finding[] {
  const ownerOf = ownerFinder(app);
  const findings = rules
    .flatMap((rule) => [...rule(app)])
    .map(({ code, at, message, ...report }): Finding => {
      const rule = { remedy: '', ...checkCodes[code] };
      const { severity = rule.severity, state = ownerOf(at), remedy = rule.remedy } = report;
      // An owner that was found by place changes when a second screen uses the file, so it is left out of this.
      const subject = [report.state, report.subject].filter(Boolean).join(' ');
      return { code, severity, state, message, remedy, subject, file: at.file, line: at.line };
    });
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort(
    (a, b) => Number(fails(b)) - Number(fails(a)) || codes.indexOf(a.code) - codes.indexOf(b.code) || byPlace(a, b),
  );
}
