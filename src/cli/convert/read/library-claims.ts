// Whether a library, whose source the scan does not follow, may have a directive of some name.
import type { App } from '../../model/app.js';
import { directiveTestOf } from '../libraries/directive-names.js';
import { packageSourcesOf, vendoredSourcesOf } from './library-sources.js';

type Test = (key: string) => boolean;

/** Scripts that are fetched later bring modules that nothing requires. */
function loadsUnreadCode({ states, injectables }: App): boolean {
  const isLoader = ({ name }: { name: string }): boolean => name === '$ocLazyLoad';
  return (
    injectables.some(({ injections }) => injections.some(isLoader)) ||
    states.some(({ lazy }) =>
      lazy.some(({ target, request, key }) => !target && key !== 'screen' && !/\.(css|html?)$/.test(request)),
    )
  );
}

/** `undefined` if any name may be claimed. */
function testsFor(app: App, modules: readonly string[]): Test[] | undefined {
  // An app that does not require its router gets its modules in a way that the scan has not followed.
  if (!modules.some((name) => /ui.?router/i.test(name)) || loadsUnreadCode(app)) return undefined;
  const vendored = vendoredSourcesOf(app);
  const unknown = new Set(modules.filter((name) => !directiveTestOf(name)));
  const sources = unknown.size ? [...vendored, ...packageSourcesOf(app, modules)] : [];
  const [all, read] = [new Set(modules), new Set(vendored)];
  for (const name of all) {
    if (directiveTestOf(name) || app.modules.some((own) => own.name === name)) continue;
    const found = sources.filter(({ names }) => names.includes(name));
    if (!found.length) return undefined;
    for (const source of found) for (const next of (read.add(source), source.requires)) all.add(next);
  }
  return [...[...all].flatMap((name) => directiveTestOf(name) ?? []), ...[...read].map((one) => one.mayRegister)];
}

/** `modules` are those that the app requires and does not define. The libraries are read at the first question. */
export function libraryClaimsOf(app: App, modules: readonly string[]): Test {
  let found: { tests?: Test[] } | undefined;
  return (key) => (found ??= { tests: testsFor(app, modules) }).tests?.some((test) => test(key)) ?? true;
}
