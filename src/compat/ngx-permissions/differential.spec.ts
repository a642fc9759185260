import { Component } from '@angular/core';
import fc from 'fast-check';
import * as original from 'ngx-permissions';
import { of } from 'rxjs';
import { provideBorderpost } from '../../angular/index.js';
import { startNgx } from './app.fixture.js';
import * as ours from './index.js';

/** Each spec starts a hundred apps, which is slow on a loaded machine. */
const TIMEOUT_MS = 180_000;

const names = ['read', 'write', 'post:*', 'post:edit', 'both', 'EDITOR', 'ADMIN'];
const exits = ['/out0', '/out1', '/out2'];

const oneOf = <T>(values: T[]) => fc.constantFrom(...values);
const maybe = <T>(arbitrary: fc.Arbitrary<T>, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });

const validators: Record<string, (name: string, store: object) => unknown> = {
  yes: () => true,
  no: () => false,
  one: () => 1,
  nothing: () => undefined,
  text: (name) => name,
  emptyList: () => [],
  readsStore: (_name, store) => 'both' in store,
  fulfils: () => Promise.resolve(),
  fulfilsFalse: () => Promise.resolve(false),
  rejects: () => Promise.reject(new Error('no')),
  emits: () => of(false, true),
};

const name = oneOf(names);
const someNames = fc.array(name, { maxLength: 3 });
const list = maybe(fc.oneof(name, someNames), 3);
const validator = oneOf(Object.keys(validators));
const permissionName = oneOf(names.slice(0, 5));
const roleName = oneOf(names.slice(4));
const change = fc.oneof(
  fc.tuple(oneOf(['loadPermissions', 'addPermission']), fc.array(permissionName, { maxLength: 4 }), maybe(validator)),
  fc.tuple(fc.constant('removePermission'), permissionName),
  fc.tuple(fc.constant('addRole'), roleName, fc.oneof(validator, someNames)),
  fc.tuple(fc.constant('addRoleWithPermissions'), roleName, someNames),
  fc.tuple(oneOf(['removeRole', 'flushRoles', 'flushPermissions']), roleName),
);
const changes = fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 4 });

const singly = ([method, subject, list]: any[]) =>
  method === 'addRoleWithPermissions'
    ? [
        ['addPermission', list],
        ['addRole', subject, list],
      ]
    : [[method, subject, list]];

function apply(app: any, batch: any[][]) {
  for (const [method, subject, meaning] of batch) {
    (app.permissions[method] ? app.permissions : app.roles)[method](subject, validators[meaning] ?? meaning);
  }
}

/** Ours runs alone and on the kit's permits. Gives all that the original saw, to show that the apps vary. */
async function compare<T>(
  arbitrary: fc.Arbitrary<T>,
  play: (library: any, app: T, providers: any[]) => Promise<string[]>,
) {
  const seen: string[] = [];
  const property = fc.asyncProperty(arbitrary, fc.boolean(), async (app, withKit) => {
    const expected = (await play(original, app, [])).join('\n');
    const kit = withKit ? [provideBorderpost({ session: { storage: 'memory' } })] : [];
    const actual = (await play(ours, app, kit)).join('\n');
    if (expected !== actual) throw new Error(`The original:\n${expected}\nOurs:\n${actual}`);
    seen.push(expected);
  });
  await fc.assert(property, { seed: 20240605, numRuns: 50, includeErrorInReport: true });
  return seen.join('\n');
}

const inputs = ['Only', 'Except', ''].flatMap((prefix) =>
  ['Then', 'Else', 'AuthorisedStrategy', 'UnauthorisedStrategy'].map((kind) => prefix + kind),
);
const isTemplate = (input: string) => /Then|Else/.test(input);

function pageFor(library: any) {
  const bindings = inputs.map((input) =>
    isTemplate(input)
      ? `[ngxPermissions${input}]="$any(set.${input} && ${input})"`
      : `[ngxPermissions${input}]="set.${input}"`,
  );
  const templates = inputs.filter(isTemplate).map((input) => `<ng-template #${input}>${input}</ng-template>`);
  const template = `${templates.join('')}
    <ng-template [ngxPermissionsOnly]="set.only" [ngxPermissionsExcept]="set.except" ${bindings.join(' ')}
      (permissionsAuthorized)="log.push('+')" (permissionsUnauthorized)="log.push('-')">main</ng-template>`;
  return Component({
    selector: library === ours ? 'app-ours' : 'app-theirs',
    imports: [library.NgxPermissionsModule],
    template,
  })(class {});
}

describe('random apps, under ngx-permissions and under ours', () => {
  it(
    'render alike',
    async () => {
      const strategy = oneOf([undefined, undefined, undefined, undefined, undefined, 'show', 'remove', 'custom']);
      const set = fc.record({
        only: list,
        except: list,
        ...Object.fromEntries(
          inputs.map((input) => [input, isTemplate(input) ? oneOf([false, false, true]) : strategy]),
        ),
      });
      const pages = new Map<unknown, unknown>([original, ours].map((library) => [library, pageFor(library)]));
      const arbitrary = fc.record({
        sets: fc.array(set, { minLength: 3, maxLength: 5 }),
        defaults: fc.tuple(strategy, strategy),
        lastOnly: list,
        changes,
      });
      const seen = await compare(arbitrary, async (library, { sets, defaults, lastOnly, changes }, providers) => {
        const app = await startNgx(library, { providers });
        let customCalls = 0;
        app.configuration.addPermissionStrategy('custom', () => customCalls++);
        if (defaults[0]) app.configuration.setDefaultOnAuthorizedStrategy(defaults[0]);
        if (defaults[1]) app.configuration.setDefaultOnUnauthorizedStrategy(defaults[1]);
        const views = sets.map((given) => app.show(pages.get(library), { set: { ...given }, log: [] }));
        const lines: string[] = [];
        async function look() {
          const texts = await Promise.all(views.map((view) => view.text()));
          lines.push(
            ...texts.map((text, index) => `[${text}] ${views[index]?.instance.log.join('')}`),
            `${customCalls}`,
          );
        }
        await look();
        // One change at a time: of several at once, the original also shows the verdicts that were already out of date.
        for (const one of changes.flat().flatMap(singly)) {
          apply(app, [one]);
          await look();
          lines.push(Object.keys(app.permissions.getPermissions()).join(), Object.keys(app.roles.getRoles()).join());
        }
        for (const view of views) view.instance.set.only = lastOnly;
        await look();
        return lines;
      });
      for (const text of ['[]', '[main]', '-+-', ...inputs.filter(isTemplate).map((input) => `[${input}]`)]) {
        expect(seen).toContain(text);
      }
    },
    TIMEOUT_MS,
  );

  it(
    'land alike',
    async () => {
      const exit = oneOf(exits);
      const redirects: Record<string, (to: string) => unknown> = {
        none: () => undefined,
        path: (to) => to,
        commands: (to) => [to, { from: 'guard' }],
        navigation: (to) => ({ navigationCommands: () => [to], navigationExtras: { queryParams: { q: 1 } } }),
        function: (to) => (rejected: string) => [to, { rejected }],
        map: (to) => ({
          read: '/out0',
          both: ['/out1'],
          ADMIN: () => '/out2',
          default: (rejected: string) => [to, { rejected }],
        }),
      };
      const rule = fc
        .record({ only: list, except: list, byFunction: fc.boolean(), redirect: oneOf(Object.keys(redirects)), exit })
        // A listed difference: here the original refuses everybody.
        .filter(({ only, redirect }) => !(only?.length === 0 && redirect === 'function'));
      const route = fc.record({
        rule,
        guard: oneOf(['canActivate', 'canActivateChild', 'canMatch']),
        byClass: fc.boolean(),
      });
      const arbitrary = fc.record({ routes: fc.array(route, { minLength: 3, maxLength: 5 }), changes });

      const seen = await compare(arbitrary, async (library, { routes, changes }, providers) => {
        const declared = routes.map(({ rule, guard, byClass }, index) => {
          const only = rule.byFunction && Array.isArray(rule.only) ? () => rule.only : rule.only;
          const data = {
            permissions: { only, except: rule.except, redirectTo: redirects[rule.redirect]?.(rule.exit) },
          };
          const guards = [byClass ? library.NgxPermissionsGuard : library.ngxPermissionsGuard];
          return { path: `page${index}`, data, [guard]: guards, children: [{ path: '', children: [] }] };
        });
        const app = await startNgx(library, { providers, routes: [...declared, { path: '**', children: [] }] });
        const lines: string[] = [];
        for (const batch of changes) {
          apply(app, batch);
          for (const { path } of declared) {
            await app.visit('/start');
            lines.push(`${path} ${await app.visit(path)}`);
          }
        }
        return lines;
      });
      for (const text of ['page0 /page0', '/start', 'rejected=', '?q=1', ...exits]) expect(seen).toContain(text);
    },
    TIMEOUT_MS,
  );
});
