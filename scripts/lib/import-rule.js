import path from 'node:path';
import { readJson, root } from './project.js';

const runtime = ['common', 'permits', 'session', 'router', 'angularjs', 'angular', 'extras'];
const frameworks = /^(angular|angular-.*|oclazyload|@uirouter\/angularjs|@angular\/.*|rxjs|zone\.js)(\/|$)/;
const angular = /^(@angular\/.*|rxjs|zone\.js)(\/|$)/;
const anyPackage = /./;

/** For each folder of src/: the other folders that it may import, and the packages that it may not. */
const layers = {
  common: { folders: [], barred: anyPackage },
  permits: { folders: ['common'], barred: anyPackage },
  session: { folders: ['common'], barred: frameworks },
  router: { folders: ['common', 'permits', 'session'], barred: frameworks },
  angularjs: { folders: ['common', 'permits', 'session', 'router'], barred: angular },
  extras: { folders: ['common', 'permits', 'session', 'router', 'angularjs'], barred: angular },
  angular: { folders: ['common', 'permits', 'session', 'router'] },
  bootstrap: { folders: ['common', 'angular'] },
  compat: { folders: runtime },
  audit: { folders: [], barred: anyPackage },
  testing: { folders: [...runtime, 'compat', 'audit'] },
  webpack: { folders: [] },
  karma: { folders: [] },
  cli: { folders: ['audit', 'karma'] },
};

const basics = ['workspace', 'syntax', 'diagnostics', 'model'];

/** For each folder of src/cli/: the others that it may import. The few files beside them are for all. */
const commandLayers = {
  workspace: [],
  syntax: basics.slice(0, 1),
  diagnostics: basics.slice(0, 2),
  config: basics.slice(0, 3),
  model: [...basics.slice(0, 3), 'config'],
  setup: basics,
  convert: [...basics, 'setup', 'config'],
  check: basics,
  init: [...basics, 'setup'],
  plan: [...basics, 'setup', 'convert'],
  eject: [...basics, 'setup', 'convert'],
  verify: [...basics, 'config'],
};

/** The folders of src/cli/convert/. Each may import those before it, and only the files beside them drive them. */
const phases = [
  'libraries',
  'read',
  'analyse',
  'decide',
  'lower',
  'simplify',
  'emit',
  'check',
  'update',
  'ties',
  'services',
  'parts',
  'exit',
];

const publicEntries = Object.keys(readJson('package.json').exports).map(
  (subpath) => new RegExp(`^borderpost${subpath.slice(1).replaceAll('.', '\\.').replace('*', '.+')}$`),
);

const segmentsOf = (file) => path.relative(root, file).split(path.sep);
const isOwnPackage = (request) => /^borderpost(\/|$)/.test(request);

function faultInShop(request, target) {
  const allowed = target
    ? target[0] === 'legacy'
    : !isOwnPackage(request) || publicEntries.some((entry) => entry.test(request));
  return allowed ? undefined : "legacy/ may import only its own files and the package's public entries";
}

/** Both are paths below src/cli, as lists. */
function faultInCommand([from, fromPart, ...fromRest], [to, toPart, ...toRest]) {
  if (!fromPart) return from === 'program.ts' || !toPart ? undefined : 'a file that all may import imports no folder';
  if (!toPart) return /^(bin|program)\./.test(to) ? 'nothing imports the program' : undefined;
  if (from === 'commands') {
    const isOther = to === from && toRest.length && toPart !== fromPart && fromPart !== 'index.ts';
    return isOther ? 'no command imports another' : undefined;
  }
  const allowed = commandLayers[from];
  if (!allowed) return `src/cli/${from} has no line in scripts/lib/import-rule.js`;
  if (to !== from)
    return allowed.includes(to) ? undefined : `src/cli/${from} may import only from ${[from, ...allowed].join(', ')}`;
  if (from !== 'convert' || !fromRest.length || toPart === fromPart) return undefined;
  // A part goes through the same phases as a screen.
  if (fromPart === 'parts' && /^(draft|convert-template)\./.test(toPart)) return undefined;
  const isEarlier = phases.includes(toPart) && phases.indexOf(toPart) < phases.indexOf(fromPart);
  return isEarlier ? undefined : `the converter's phases run one way: ${phases.join(', ')}`;
}

function faultInKit([, name, ...below], request, target) {
  const layer = layers[name];
  if (!layer) return `src/${name} has no line in scripts/lib/import-rule.js`;
  if (isOwnPackage(request)) return 'src/ imports its own files by relative path';
  if (!target) return layer.barred?.test(request) ? `src/${name} must work without that package` : undefined;
  if (/\.(spec|fixture)\b/.test(target.at(-1))) return 'specs and fixtures are not shipped';
  if (name === 'cli' && target[1] === name) return faultInCommand(below, target.slice(2));
  if (target[0] === 'src' && [name, ...layer.folders].includes(target[1])) return undefined;
  return `src/${name} may import only from ${[name, ...layer.folders].map((folder) => `src/${folder}`).join(', ')}`;
}

/** An ESLint rule that keeps each part of the project to the parts beneath it, in every form of import. */
export const importRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = segmentsOf(context.filename);
    function check(node) {
      const request = node?.value ?? node?.quasis?.[0].value.cooked;
      if (typeof request !== 'string') return;
      const isPath = request.startsWith('.') || path.isAbsolute(request);
      const target = isPath && segmentsOf(path.resolve(path.dirname(context.filename), request));
      const fault = file[0] === 'legacy' ? faultInShop(request, target) : faultInKit(file, request, target);
      if (fault) context.report({ node, message: `Cannot import '${request}': ${fault}.` });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': (node) =>
        check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
      TSExternalModuleReference: (node) => check(node.expression),
    };
  },
};
