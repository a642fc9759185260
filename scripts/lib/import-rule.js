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
  compat: { folders: runtime },
  audit: { folders: [], barred: anyPackage },
  testing: { folders: [...runtime, 'compat', 'audit'] },
  webpack: { folders: [] },
  karma: { folders: [] },
  cli: { folders: ['audit', 'karma'] },
};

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

function faultInKit(name, request, target) {
  const layer = layers[name];
  if (!layer) return `src/${name} has no line in scripts/lib/import-rule.js`;
  if (isOwnPackage(request)) return 'src/ imports its own files by relative path';
  if (!target) return layer.barred?.test(request) ? `src/${name} must work without that package` : undefined;
  if (/\.(spec|fixture)\b/.test(target.at(-1))) return 'specs and fixtures are not shipped';
  if (target[0] === 'src' && [name, ...layer.folders].includes(target[1])) return undefined;
  return `src/${name} may import only from ${[name, ...layer.folders].map((folder) => `src/${folder}`).join(', ')}`;
}

/** An ESLint rule that keeps each part of the project to the parts beneath it, in every form of import. */
export const importRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const [top, folder] = segmentsOf(context.filename);
    function check(node) {
      const request = node?.value ?? node?.quasis?.[0].value.cooked;
      if (typeof request !== 'string') return;
      const isPath = request.startsWith('.') || path.isAbsolute(request);
      const target = isPath && segmentsOf(path.resolve(path.dirname(context.filename), request));
      const fault = top === 'legacy' ? faultInShop(request, target) : faultInKit(folder, request, target);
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
