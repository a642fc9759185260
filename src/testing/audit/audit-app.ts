import { auditTree } from '../../audit/index.js';
import type { Finding, StateTree } from '../../audit/index.js';
import { aBoolean, expectShape, isName, someNames } from '../../common/misuse.js';
import type { Declaration } from '../../router/types.js';
import type { App } from '../app/boot.js';
import { loadAllStates } from '../app/load-all.js';
import { createRoot } from '../app/page.js';
import type { Driver } from '../driver.js';
import { templateReader } from './read-template.js';
import { readState } from './read-tree.js';

export interface AuditOptions {
  /** Names that only the server gives out, and that no role of the app lists. */
  permissions?: readonly string[];
  /** With `false`, no lazy code or template is fetched, and what they hold is not judged. */
  load?: boolean;
}

function readKit({ kit }: App, driver: Driver, permissions: AuditOptions['permissions']): Partial<StateTree> {
  if (!kit) return {};
  const { signIn, forbidden, home, requirePermit } = kit.settings;
  const roles = Object.entries(kit.permits.listRoles());
  const defined = kit.permits.listDefinitions();
  const guests = driver.guestNames();
  const granted = roles.flatMap(([name, { grants = [] }]) => [name, ...grants]);
  return {
    settings: { signIn: isName(signIn) ? signIn : undefined, forbidden, home, requirePermit },
    // An app without roles gets all its names from the server.
    permitNames:
      roles.length || permissions ? [...granted, ...defined, ...(guests ?? []), ...(permissions ?? [])] : undefined,
    guestNames: guests && [...guests, ...defined],
  };
}

export async function auditApp(app: App, driver: Driver, options: AuditOptions = {}): Promise<Finding[]> {
  expectShape('audit', 'the argument', options, { permissions: someNames, load: aBoolean });
  const { load = true, permissions } = options;
  const failures = load ? await loadAllStates(app, driver) : undefined;
  for (const [name, error] of failures ?? []) console.warn(`audit() leaves out the code of '${name}'.`, error);
  const isLoaded = (state: Declaration): boolean =>
    failures ? !failures.has(state.name as string) : !(state.lazyLoad ?? state.load);

  const tree = await driver.run('audit', async (): Promise<StateTree> => {
    const read = templateReader(app.injector, load);
    const declared = [...app.router.stateRegistry.get().filter(({ name }) => name), ...app.declarations.waiting()];
    const { html } = app.options;
    const page = html === undefined ? undefined : await read({ template: createRoot(html).outerHTML });
    return {
      states: await Promise.all(declared.map((state) => readState(app, state, read, isLoaded(state)))),
      complete: true,
      ordered: true,
      rootOutlets: page?.isWhole ? page.outlets : undefined,
      links: page?.links,
      ...readKit(app, driver, permissions),
    };
  });
  // What the audit fetched is no part of the next move.
  driver.forget();
  return auditTree(tree);
}
