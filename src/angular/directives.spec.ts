import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { deferred } from '../angularjs/app.fixture.js';
import { startHybrid } from './hybrid.fixture.js';
import { BpCan, BpEnable, BpIf, BpLink, BpPermit, BpPermits, BpSession, BpShow, BpSignOut, BpSref } from './index.js';

const imports = [AsyncPipe, BpCan, BpEnable, BpIf, BpLink, BpPermit, BpShow, BpSignOut, BpSref];
let screens = 0;

/** Opens an OnPush screen. `members` runs in its injection context. */
async function show(template: string, members = (): object => ({}), { prepare, state, ...options }: any = {}) {
  let instance: any;
  const Screen = Component({
    selector: `controls-${++screens}`,
    imports,
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(
    class {
      constructor() {
        instance = Object.assign(this, members());
      }
    },
  );
  const states = { ...options.states, page: { url: '/page', screen: async () => Screen, ...state } };
  const app = await startHybrid({ ...options, states });
  await prepare?.(app);
  await app.go('page');
  const after = async (change: () => unknown) => (change(), await app.painted(), app.text());
  return Object.assign(app, { screen: instance, after });
}

describe('*bpIf', () => {
  const template = `<p *bpIf="rule(); else no; params: { id: id() }">yes</p><ng-template #no>no</ng-template>`;
  const members = () => ({ rule: signal<unknown>('edit'), id: signal(1) });

  it('switches with its else as the rights change', async () => {
    const app = await show(template, members);
    expect(app.text()).toBe('no');
    expect(await app.after(() => app.permits.grant('edit'))).toBe('yes');
    expect(await app.after(() => app.permits.revoke('edit'))).toBe('no');
    expect(app.errors).toEqual([]);
  });

  it('shows neither branch, and the pipe and a signal give false, until the verdict for a new user', async () => {
    const slow = deferred();
    const prepare = (app: any) =>
      app.permits.define('edit', ({ user }: any) => (user ? slow.promise : Promise.resolve(true)));
    const withSignal = () => ({ ...members(), may: inject(BpPermits).canSignal('edit') });
    const app = await show(`${template} {{ 'edit' | bpCan }} {{ may() }}`, withSignal, { prepare });
    expect(await app.after(() => undefined)).toBe('yes true true');
    expect(await app.after(() => app.signInAs({ id: 'bob' }))).toBe('false false');
    expect(await app.after(() => slow.resolve(true))).toBe('yes true true');
  });

  it('shows neither branch before an async verdict, and drops an older one', async () => {
    const answers = [deferred(), deferred()];
    const prepare = (app: any) => app.permits.define('edit', ({ params }: any) => answers[params.id - 1].promise);
    const app = await show(template, members, { prepare });
    expect(app.text()).toBe('');
    expect(await app.after(() => app.screen.id.set(2))).toBe('');
    expect(await app.after(() => answers[1].resolve(false))).toBe('no');
    expect(await app.after(() => answers[0].resolve(true))).toBe('no');
  });

  it('refuses while there is no rule, and for a malformed one', async () => {
    const app = await show(template, members, { prepare: (app: any) => app.permits.grant('edit') });
    expect(app.text()).toBe('yes');
    expect(await app.after(() => app.screen.rule.set(undefined))).toBe('');
    expect(await app.after(() => app.screen.rule.set(['edit']))).toBe('no');
    expect(app.messages()).toEqual([jasmine.stringContaining('bare array')]);
  });

  it('uses the rights of its area', async () => {
    const app = await show(template, members, { state: { permitArea: 'wiki' } });
    expect(await app.after(() => app.permits.grant('edit'))).toBe('no');
    expect(await app.after(() => app.permits.area('wiki').grant('edit'))).toBe('yes');
  });
});

describe('the strategy directives in Angular', () => {
  it('hide and disable, and call back on each different verdict', async () => {
    const app = await show(
      `<p bpShow="edit" (bpAllowed)="heard.push(true)" (bpRefused)="heard.push(false)">secret</p>
       <button bpEnable="edit">save</button>`,
      () => ({ heard: [] }),
    );
    expect([app.text(), app.find('button').disabled]).toEqual(['save', true]);
    expect(await app.after(() => app.permits.grant('edit'))).toBe('secret save');
    await app.after(() => app.permits.grant('other'));
    expect([app.find('button').disabled, app.screen.heard]).toEqual([false, [false, true]]);
  });

  it("follow a state's rules for a link", async () => {
    const app = await show(`<a bpSref="app.private.admin" bpLink>admin </a><i bpLink="app.private.account">me</i>`);
    expect(app.text()).toBe('');
    expect(await app.after(() => app.signInAs())).toBe('me');
    expect(await app.after(() => app.permits.grant('admin'))).toBe('admin me');
  });

  it("use the app's default strategy or a named one, and hide for an unknown one", async () => {
    const strategies = { fade: (element: HTMLElement, allowed: boolean) => element.classList.toggle('off', !allowed) };
    const app = await show(
      `<i bpPermit="x">a </i><button bpPermit="x" bpStrategy="disable">b</button> <b bpPermit="x" bpStrategy="no">c</b>`,
      undefined,
      { settings: { strategies, defaultStrategy: 'fade' } },
    );
    expect([app.text(), app.find('i').className, app.find('button').disabled]).toEqual(['a b', 'off', true]);
    expect(app.messages()).toEqual([jasmine.stringContaining("strategy 'no'")]);
  });

  it('sign out', async () => {
    const state = { permit: { signedIn: true } };
    const app = await show('<button bpSignOut></button>', undefined, { state, prepare: (app: any) => app.signInAs() });
    expect(await app.click('button')).toBe('app.public.signIn');
  });
});

describe('the pipe, signals and observables', () => {
  it('repaint an OnPush screen when AngularJS changes the rights or the session', async () => {
    const app = await show(
      `{{ 'edit' | bpCan }} {{ can() }} {{ can$ | async }} / {{ enters() }} {{ enters$ | async }}
       / {{ session.signedIn() }} {{ session.user()?.name }} {{ (session.user$ | async)?.name }}`,
      () => {
        const permits = inject(BpPermits);
        return {
          session: inject(BpSession),
          can: permits.canSignal('edit'),
          can$: permits.can$('edit'),
          enters: permits.canAccessSignal('app.private.account'),
          enters$: permits.canAccess$('app.private.account'),
        };
      },
    );
    expect(app.text()).toBe('false false false / false false / false');
    expect(await app.after(() => app.signInAs({ name: 'Ada', permissions: ['edit'] }))).toBe(
      'true true true / true true / true Ada Ada',
    );
    expect(app.errors).toEqual([]);
  });

  it('follow a rule that is read from signals, and stop asking when the screen has gone', async () => {
    const check = jasmine.createSpy('check').and.callFake(async ({ params }) => params.id === 2);
    const app = await show(
      `{{ can() }} {{ 'owner' | bpCan: { id: id() } }}`,
      () => {
        const id = signal(1);
        return { id, can: inject(BpPermits).canSignal('owner', () => ({ id: id() })) };
      },
      { prepare: (app: any) => app.permits.define('owner', check) },
    );
    expect(app.text()).toBe('false false');
    expect(await app.after(() => app.screen.id.set(2))).toBe('true true');
    await app.go('app.public.home');
    check.calls.reset();
    app.permits.refresh();
    expect(check).not.toHaveBeenCalled();
  });

  it('let Angular change what an AngularJS template outside the view shows', async () => {
    const html = `<b bp-if="'edit'">menu</b><ui-view></ui-view>`;
    const app = await show('', () => ({ permits: inject(BpPermits) }), { html });
    expect(await app.after(() => app.screen.permits.grant('edit'))).toBe('menu');
  });
});
