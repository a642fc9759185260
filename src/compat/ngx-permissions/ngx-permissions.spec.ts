import {
  Component,
  NgModule,
  createEnvironmentInjector,
  destroyPlatform,
  importProvidersFrom,
  inject,
  provideZonelessChangeDetection,
} from '@angular/core';
import { BrowserModule, platformBrowser } from '@angular/platform-browser';
import { UpgradeModule } from '@angular/upgrade/static';
import { startHybrid } from '../../angular/hybrid.fixture.js';
import { BpPermits, provideBorderpost } from '../../angular/index.js';
import { deferred, startSite, until } from '../../angularjs/app.fixture.js';
import { uiPermission } from '../angular-permission/index.js';
import { startNgx } from './app.fixture.js';
import * as ngx from './index.js';

const { NgxPermissionsModule, NgxPermissionsService, NgxRolesService, ngxPermissionsGuard } = ngx;

let pages = 0;
const pageOf = (template: string, module: unknown = NgxPermissionsModule) =>
  Component({ selector: `app-page${++pages}`, imports: [module as never], template })(class {});

async function startOnKit(options: any = {}) {
  const roles = { member: { grants: ['view:*'] } };
  const app = await startNgx(ngx, {
    providers: [provideBorderpost({ roles, session: { storage: 'memory' } })],
    ...options,
  });
  return { ...app, permits: app.injector.get(BpPermits) };
}

describe('ngx-permissions in a hybrid app', () => {
  @Component({
    selector: 'app-screen',
    imports: [NgxPermissionsModule],
    template: `<p *ngxPermissionsOnly="'edit'">edit</p>
      <p *ngxPermissionsOnly="'OLD'">old</p>`,
  })
  class Screen {
    static last: Screen;
    permissions = inject(NgxPermissionsService);
    roles = inject(NgxRolesService);
    constructor() {
      Screen.last = this;
    }
  }

  it('shows the rights that AngularJS code loads, and the reverse', async () => {
    const app = await startHybrid({
      requires: ['oc.lazyLoad', uiPermission],
      providers: [importProvidersFrom(NgxPermissionsModule.forRoot())],
      html: `<b permission permission-only="'NEW'">new</b> <ui-view></ui-view>`,
      states: { page: { screen: Screen } },
      setup: (module: any) =>
        module.config(['$permissionProvider', (p: any) => p.suppressUndefinedPermissionWarning(true)]),
    });
    app.permits.grant('edit');
    await app.go('page');
    await until(() => app.text() === 'edit');
    app.get('PermRoleStore').defineRole('OLD', () => true);
    await until(() => app.text() === 'edit old');
    expect(await Screen.last.roles.hasOnlyRoles('OLD')).toBeTrue();

    Screen.last.roles.addRoleWithPermissions('NEW', ['publish']);
    await until(() => app.text() === 'new edit old');
    Screen.last.permissions.flushPermissions();
    await until(() => app.text() === 'old');
    expect([app.permits.list(), app.errors]).toEqual([[], []]);
  });

  it('keeps what Angular loaded before UpgradeModule started AngularJS', async () => {
    @NgModule({
      imports: [BrowserModule, UpgradeModule, NgxPermissionsModule.forRoot()],
      providers: [provideZonelessChangeDetection()],
    })
    class AppModule {
      ngDoBootstrap() {}
    }
    // As on a fresh page.
    delete (window as any).angular.module('borderpost').started;
    destroyPlatform();
    const ref = await platformBrowser().bootstrapModule(AppModule);
    const permissions = ref.injector.get(NgxPermissionsService);
    permissions.loadPermissions(['early']);
    const upgrade = ref.injector.get(UpgradeModule);
    const app = await startSite({ bootstrap: upgrade.bootstrap.bind(upgrade) });
    app.permits.grant('late');
    expect(app.permits.list()).toEqual(['early', 'late']);
    expect(Object.keys(permissions.getPermissions())).toEqual(['early', 'late']);
    app.stop();
    ref.destroy();
  });
});

describe("ngx-permissions on the kit's permits", () => {
  it('reads native roles and wildcards, and gives its own names no wildcard', async () => {
    const { permits, permissions, roles } = await startOnKit();
    permits.set(['member']);
    permissions.addPermission('edit:*');
    const answers = await Promise.all(
      ['view:orders', 'edit:*', 'edit:orders', 'constructor'].map((name) => permissions.hasPermission(name)),
    );
    expect(answers).toEqual([true, true, false, false]);
    expect([await roles.hasOnlyRoles('member'), await roles.hasOnlyRoles('edit:*')]).toEqual([true, false]);
    permits.set([]);
    expect(permissions.getPermissions()).toEqual({});
  });

  it('gives native rules its roles and validators', async () => {
    const { permits, permissions, roles } = await startOnKit();
    const verdicts: boolean[] = [];
    permits.watch({ rule: 'EDITOR' }, (allowed) => verdicts.push(allowed));
    roles.addRole('EDITOR', ['read', 'write']);
    permissions.addPermission('write', () => true);
    permissions.addPermission('read');
    permissions.removePermission('read');
    permissions.addPermission('read');
    roles.flushRoles();
    expect(verdicts).toEqual([false, true, false, true, false]);
    expect(permits.listDefinitions()).toEqual(['write']);
  });

  it('waits for rights that are loading', async () => {
    const routes = [
      { path: 'page', children: [], canActivate: [ngxPermissionsGuard], data: { permissions: { only: 'a' } } },
    ];
    const app = await startOnKit({ routes });
    const loading = deferred();
    app.permits.waitFor(loading.promise.then(() => app.permits.grant('a')));
    const visiting = app.visit('/page');
    setTimeout(loading.resolve, 20);
    expect(await visiting).toBe('/page');
  });

  it('keeps an isolated child apart from the root and from the kit', async () => {
    const { injector, permits, permissions, configuration } = await startOnKit();
    const child = (config?: object) =>
      createEnvironmentInjector([importProvidersFrom(NgxPermissionsModule.forChild(config))], injector);
    const isolated = child({ permissionsIsolate: true, rolesIsolate: true, configurationIsolate: true });
    permits.grant('root');
    configuration.addPermissionStrategy('dim', () => {});
    isolated.get(NgxRolesService).addRoleWithPermissions('INNER', ['inner']);
    expect(await child().get(NgxPermissionsService).hasPermission('root')).toBeTrue();
    expect(await isolated.get(NgxPermissionsService).hasPermission('root')).toBeFalse();
    expect(await isolated.get(NgxRolesService).hasOnlyRoles('INNER')).toBeTrue();
    expect(isolated.get(ngx.NgxPermissionsConfigurationService).getAllStrategies()).toEqual({});
    expect([await permissions.hasPermission('inner'), permits.can('INNER')]).toEqual([false, false]);
  });
});

describe('where ours differs from ngx-permissions', () => {
  const throws = () => JSON.parse('{');
  for (const [what, data, landing] of [
    ['data with no permissions', { title: 'x' }, '/page'],
    [
      'a function that gives one name',
      { permissions: { only: () => 'held', redirectTo: { default: 'out' } } },
      '/page',
    ],
    ['an empty only', { permissions: { except: 'other', only: [], redirectTo: () => 'out' } }, '/page'],
    ['a map with no entry', { permissions: { only: 'other', redirectTo: { held: 'out' } } }, '/'],
    ['a validator that throws under except', { permissions: { except: 'broken', redirectTo: 'out' } }, '/out'],
  ] as const) {
    it(`the guard lands on ${landing} for ${what}`, async () => {
      const routes = [
        { path: 'page', children: [], canActivate: [ngxPermissionsGuard], data },
        { path: '**', children: [] },
      ];
      const app = await startNgx(ngx, { routes });
      app.permissions.addPermission('held');
      app.permissions.addPermission('broken', throws);
      expect(await app.visit('/page')).toBe(landing);
    });
  }

  it('the guard calls navigationCommands for each refusal', async () => {
    let count = 0;
    const data = { permissions: { only: 'a', redirectTo: { navigationCommands: () => [`out${++count}`] } } };
    const routes = [
      { path: 'page', children: [], canActivate: [ngxPermissionsGuard], data },
      { path: '**', children: [] },
    ];
    const app = await startNgx(ngx, { routes });
    expect([await app.visit('/page'), await app.visit('/page')]).toEqual(['/out1', '/out2']);
  });

  it('the directive drops a slow answer to an older question', async () => {
    const app = await startNgx(ngx);
    const slow = deferred();
    app.permissions.addPermission('a', () => slow.promise);
    const { text } = app.show(pageOf(`<p *ngxPermissionsOnly="'a'">secret</p>`));
    await text();
    app.permissions.flushPermissions();
    await text();
    slow.resolve(true);
    expect(await text()).toBe('');
  });

  it('the directive shows nothing for a broken validator or an unknown strategy', async () => {
    const app = await startNgx(ngx);
    app.permissions.addPermission('broken', throws);
    const page = pageOf(
      `<p *ngxPermissionsExcept="'broken'">a</p><p *ngxPermissionsOnly="'b'; unauthorisedStrategy: 'typo'">b</p>`,
    );
    expect(await app.show(page).text()).toBe('');
    expect(app.errors).toEqual([jasmine.objectContaining({ message: jasmine.stringContaining("strategy 'typo'") })]);
  });
});

describe('the test stubs', () => {
  const template = `<p *ngxPermissionsOnly="'a'; else no">yes</p><ng-template #no>no</ng-template>`;

  it('allow and refuse whatever is held', async () => {
    const app = await startNgx(ngx);
    expect(await app.show(pageOf(template, ngx.NgxPermissionsAllowStubModule)).text()).toBe('yes');
    app.permissions.addPermission('a');
    expect(await app.show(pageOf(template, ngx.NgxPermissionsRestrictStubModule)).text()).toBe('no');
  });
});
