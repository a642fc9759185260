// `import()`, `require`, `module`, `exports` and `define`, as CommonJS, AMD and webpack give them to a file.
import path from 'node:path';
import { parentOf } from '../../syntax/tree.js';
import { toRegExp } from './describe-strings.js';
import type { Environment } from './environment.js';
import { call } from './functions.js';
import type { Loader } from './loader.js';
import { entriesOf, read } from './members.js';
import { asString, isCallable, List, listOf, Native, Opaque, Pattern, Thing, valuesOf } from './values.js';
import type { CallSite, Slot, Value } from './values.js';
import { promiseOf } from './promises.js';

const ownNames = ['require', 'exports', 'module'];

function runFactory(loader: Loader, site: CallSite, requests: Value[], factory: Value): Value {
  const args = requests.map((request): Slot => {
    if (typeof request !== 'string') return { value: new Opaque() };
    return {
      value: ownNames.includes(request) ? loader.global(request, site.env).value : loader.require(request, site.env),
    };
  });
  return isCallable(factory) ? call(factory, { ...site, self: undefined, args }) : factory;
}

function define(loader: Loader, site: CallSite): Value {
  const values = valuesOf(site.args);
  const requests = values.find((value) => value instanceof List && value !== values.at(-1));
  const name = values.length > 1 ? asString(values[0]) : undefined;
  const module = loader.moduleOf(site.env.frame.script);
  const result = runFactory(
    loader,
    site,
    requests instanceof List ? valuesOf(requests.items) : ownNames,
    values.at(-1),
  );
  if (result !== undefined) module.with('exports', result);
  const exports = module.find('exports')?.value;
  if (name) loader.named.set(name, () => exports);
  return undefined;
}

/** webpack's `require.context(folder, deep, pattern)`. */
function context(loader: Loader, { args, env }: CallSite): Value {
  const [folder, isDeep = true, filter] = valuesOf(args);
  const pattern = filter instanceof Pattern ? toRegExp(filter) : filter === undefined ? /./ : undefined;
  if (typeof folder !== 'string' || !pattern) return new Opaque();
  const base = path.posix.join(path.posix.dirname(env.frame.script.file), folder);
  const keys = loader.sources.files
    .map((file) => `./${path.posix.relative(base, file)}`)
    .filter((key) => !key.startsWith('./../') && (isDeep || key.lastIndexOf('/') === 1) && key.search(pattern) >= 0);
  const load = new Native(({ args: [key] }) =>
    typeof key?.value === 'string' ? loader.require(`./${path.posix.join(folder, key.value)}`, env) : new Opaque(),
  );
  return load.with('keys', new Native(() => listOf(keys)));
}

/** Babel 5 gave `require` a module's only export itself, and later builds give it as `default`. Both must work. */
function withInterop(exports: Value): Value {
  const only =
    exports instanceof Thing &&
    exports.props.size === 2 &&
    exports.find('__esModule') &&
    exports.find('default')?.value;
  if (!(only instanceof Thing) || only instanceof Opaque || only.find('default')) return exports;
  only.isOwnDefault = true;
  return only;
}

function makeRequire(loader: Loader, env: Environment): Value {
  const require = new Native((site) => {
    const [request, callback] = valuesOf(site.args);
    if (request instanceof List) return runFactory(loader, site, valuesOf(request.items), callback);
    return typeof request === 'string' ? withInterop(loader.require(request, env)) : new Opaque();
  });
  const configure = new Native(({ args }) => {
    const paths = entriesOf(read(args[0]?.value, 'paths', env).value, env);
    for (const [name, { value }] of paths) if (typeof value === 'string') loader.sources.addAlias(name, value);
    return require;
  });
  require.partial = true;
  return require.with('config', configure).with('context', new Native((site) => context(loader, site)));
}

/** A universal module asks which of these exist, and should get the answer that the rest of the app implies. */
function isOffered(name: string, { sources }: Loader, env: Environment): boolean {
  const { script } = env.frame;
  if (!/typeof\s*\(?(define|module|exports)\b/.test(script.text)) return true;
  const loads = name === 'define' ? 'define' : 'require';
  return sources.scripts.some(
    ({ ast, calls }) =>
      (loads === 'require' && ast.program.sourceType === 'module') ||
      calls.some((node) => node.callee.type === 'Identifier' && node.callee.name === loads && isTopLevel(node)),
  );
}

function isTopLevel(node: Slot['node']): boolean {
  let statement = node && parentOf(node);
  while (statement && !/Statement$|^VariableDeclaration$/.test(statement.type)) statement = parentOf(statement);
  return !!statement && parentOf(statement)?.type === 'Program';
}

export function moduleVariable(name: string, loader: Loader, env: Environment): Slot | undefined {
  if (name === 'import') {
    const load = ({ args: [request] }: CallSite): Value =>
      typeof request?.value === 'string' ? promiseOf(loader.require(request.value, env)) : new Opaque();
    return { value: new Native(load) };
  }
  if (name === 'require' || name === 'requirejs') return { value: makeRequire(loader, env) };
  if (name !== 'define' && name !== 'module' && name !== 'exports') return undefined;
  if (!isOffered(name, loader, env)) return { value: undefined };
  if (name === 'define') return { value: new Native((site) => define(loader, site)).with('amd', new Thing()) };
  const module = loader.moduleOf(env.frame.script);
  return name === 'module' ? { value: module } : { value: module.find('exports')?.value };
}
