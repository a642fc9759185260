// A name alone proves little: apps have features called vendors, build, coverage and tests.
export type SkipReason = 'test' | 'vendored' | 'built';

export interface Folder {
  name: string;
  entries: ReadonlySet<string>;
  /** The scanned folder has none. */
  parent?: Folder;
}

const installed = /^(node_modules|bower_components|jspm_packages|web_modules|typings)$/i;
const vendored = /^(vendors?|third[-_]?party|3rd[-_]?party)$/i;
const mayHoldLibraries = /^(libs?|librar(y|ies)|plugins?|externals?|assets|components|bower|vendors?)$/i;
const built = /^(dist|angular-dist)$/i;
const builtInProject = /^(build|out|target|bin|obj|coverage|release|tmp|temp|compiled|platforms)$/i;
const tests = /^(__tests__|__mocks__|e2e|e2e-tests?|cypress)$/i;
const mayHoldTests = /^(tests?|specs?|testing|test[-_]helpers?)$/i;

const manifest = /^(package\.json|bower\.json|pom\.xml|build\.gradle|(gulp|grunt)file\..*|.*\.csproj)$/i;
const appPart = /(controller|ctrl|routes?|router|routing|states?|stateconfig|module|component)\.[jt]s$/i;
const partial = /^(?!index\.|.*runner\.).*\.html$/i;
const minified = /[.-]min\.js$/i;

const holds = (folder: Folder | undefined, pattern: RegExp): boolean =>
  [...(folder?.entries ?? [])].some((name) => pattern.test(name));

const isFeature = (folder: Folder): boolean =>
  (holds(folder, appPart) || holds(folder, partial) || holds(folder, /^(controllers|views)$/i)) &&
  !holds(folder, minified);

function isLibrary(folder: Folder): boolean {
  if (folder.entries.has('.bower.json')) return true;
  if (!mayHoldLibraries.test(folder.parent?.name ?? '') || holds(folder, appPart)) return false;
  const isPackage = holds(folder, /^(bower\.json|licen[cs]e(\.\w+)?)$/i);
  return isPackage || (/^(lib|plugin|external|bower)/i.test(folder.parent?.name ?? '') && holds(folder, minified));
}

export function reasonToSkipFolder(folder: Folder): SkipReason | undefined {
  const { name, parent } = folder;
  if (installed.test(name) || (vendored.test(name) && !isFeature(folder)) || isLibrary(folder)) return 'vendored';
  if (built.test(name) || (builtInProject.test(name) && holds(parent, manifest))) return 'built';
  if (tests.test(name)) return 'test';
  if (mayHoldTests.test(name) && (holds(parent, manifest) || (!parent?.parent && !isFeature(folder)))) return 'test';
  return undefined;
}

const testFile = /([._-](spec|e2e|e2e-spec|stories)|[._]test|\.mocks?)\.\w+$|^(karma|protractor)[.-].*\.[jt]s$/i;

export function reasonToSkipFile(name: string, folder: Folder): SkipReason | undefined {
  if (testFile.test(name) && !/\.html?$/i.test(name)) return 'test';
  if (minified.test(name) || /[.-](bundle|chunk)\.js$/i.test(name)) return 'built';
  const stem = /^(.*)\.js$/i.exec(name)?.[1];
  return stem && (folder.entries.has(`${stem}.ts`) || folder.entries.has(`${stem}.tsx`)) ? 'built' : undefined;
}

const routerOrFramework = /@license Angular(JS)? v\d|\.module\(\s*['"]ui\.router(\.state)?['"]\s*,\s*\[/;
const banner = /^\s*(\/\*[^]{0,1500}?\*\/)/;
const declaresStates = /^(?![ \t]*(\*|\/\/)).*\.state\(\s*['"{]/m;

function isMinified(text: string): boolean {
  const longLine = /^.{2000}/m.exec(text.slice(0, 20_000))?.[0];
  // A long line of the app's own is data or a cached template, and has no run of one-letter names.
  return !!longLine && (longLine.match(/function ?\w?\(\w(,\w)*\)\{|[;{,]var \w[=,;]/g)?.length ?? 0) >= 4;
}

/** What a script's text shows and its name does not. */
export function reasonToSkipText(text: string): SkipReason | undefined {
  if (text.length > 2000 && isMinified(text)) return 'built';
  if (
    text.includes('function __webpack_require__(') ||
    text.slice(0, 1500).includes('.code="MODULE_NOT_FOUND"') ||
    /^\(self\["webpackChunk|^webpackJsonp\(/m.test(text.slice(0, 200))
  ) {
    return 'built';
  }
  if (routerOrFramework.test(text)) return 'vendored';
  const head = banner.exec(text)?.[1] ?? '';
  const isReleased =
    /^\/\*!|@license|@version|\blicen[cs]ed?\b/i.test(head) && /(\bv|version:? v?)\d+\.\d+\.\d+/i.test(head);
  if (isReleased && text.length > 10_000 && !declaresStates.test(text)) return 'vendored';
  return /^ {0,4}f?describe\(\s*['"`]/m.test(text) && /\b(it|beforeEach|test)\(/.test(text) ? 'test' : undefined;
}
