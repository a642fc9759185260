import { Unknown } from '../model/data.js';
import type { App, Module } from '../model/app.js';
import { keyOf } from '../syntax/tree.js';
import { UserError } from '../user-error.js';
import type { Page } from './pages.js';

const tried = "find the app's main module";

function bootstrappedNames(app: App): unknown[] {
  return app.scripts
    .flatMap(({ calls }) => calls)
    .flatMap(({ callee, arguments: [, modules] }) =>
      keyOf(callee) === 'bootstrap' && modules ? app.evaluate(modules) : [],
    )
    .filter((name) => !(name instanceof Unknown));
}

/** The module's name, and all that it requires directly or not. */
export function reachOf(app: App, module: Module): Set<string> {
  const names = new Set([module.name, ...module.requires]);
  for (const name of names) {
    for (const other of app.modules) if (other.name === name) other.requires.forEach((one) => names.add(one));
  }
  return names;
}

function candidatesOf(app: App, pages: Page[]): Module[] {
  const started = new Set([...pages.map(({ ngApp }) => ngApp), ...bootstrappedNames(app)]);
  const named = app.modules.filter(({ name }) => started.has(name));
  const tops = app.modules.filter(({ name }) => !app.modules.some(({ requires }) => requires.includes(name)));
  const likely = named.length ? named : tops;
  const routed = likely.filter((module) =>
    [...reachOf(app, module)].some((name) => /ui[.-]?router|^ionic$/.test(name)),
  );
  return routed.length ? routed : likely;
}

/** The module that the app starts with. `name` settles it where the source does not. */
export function findRootModule(app: App, pages: Page[], name: string | undefined): Module {
  const candidates = name ? app.modules.filter((module) => module.name === name) : candidatesOf(app, pages);
  const [first, second] = candidates;
  if (!first) {
    const call = `angular.module(${name ? `'${name}'` : 'name'}, […])`;
    throw new UserError(tried, `no script under ${app.root} calls ${call}`, "Give the folder with the app's source");
  }
  if (!second) return first;
  const places = candidates.slice(0, 6).map(({ name, file, line }) => `'${name}' (${file}:${line})`);
  const isTwice = candidates.every((module) => module.name === first.name);
  const remedy = isTwice ? 'Leave the copy out with --exclude' : 'Name it with --module';
  throw new UserError(tried, `it may be ${places.join(' or ')}`, remedy);
}
