import { Component, DestroyRef, inject } from '@angular/core';
import angular from 'angular';
import { startTwins } from '../../cli/convert/specs/twins.fixture.js';
import { BpForm, BpLegacyEvents, BpModel, injectScope } from '../index.js';

describe('a converted form, as code finds it', () => {
  let screens = 0;
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => (app = await startTwins()));

  async function showScreen(template: string, Screen: any) {
    const settings = { template, imports: [BpForm, BpModel], hostDirectives: [BpLegacyEvents] };
    const screen = Component({ selector: 'form-screen', host: { id: `screen${++screens}` }, ...settings })(Screen);
    app.get('$stateRegistry').register({ name: 'form', views: { new: { screen: () => Promise.resolve(screen) } } });
    await app.go('form');
  }

  const lacks = (form: any, name: string) => form[name].$invalid;
  for (const html of [
    `{{ lacks(f, 'x') }}<form name="f"><input name="x" ng-model="x" required></form>`,
    `<div ng-if="true">{{ lacks(vm.f, 'x') }}<form name="vm.f"><input name="x" ng-model="vm.x" required></form></div>`,
    `<form name="f"><p ng-if="true">{{ lacks(f.part, 'x') }}<b ng-form="part"><input name="x" ng-model="vm.x" required></b></p></form>`,
    `<div ng-if="true">{{ lacks(f, 'x') }}<form name="f"><input name="x" ng-model="vm.x" required></form></div>`,
    `<form name="f"><p ng-repeat="row in [{}]">{{ lacks(f, 'x' + $index) }}<input name="x{{ $index }}" ng-model="row.x" required></p></form>`,
    `<div ng-repeat="row in [{}]" ng-form="part">{{ lacks(part, 'x') }}<input name="x" ng-model="row.x" required></div>`,
  ]) {
    it(`is whole before the first binding is read: ${html}`, async () => {
      const twins = await app.show(html, { lacks });
      expect(twins.same()).toBe('true');
      await twins.type('input', 'a');
      expect(twins.same()).toBe('false');
    });
  }

  it('tells assistive technology of an invalid field where ngAria did', async () => {
    await showScreen(
      `<input class="aria" required bpAriaInvalid [(bpModel)]="none">
      <input class="aria" required bpAriaInvalid [(bpModel)]="some">
      <input class="aria" required [(bpModel)]="none">`,
      class {
        some = 'a';
      },
    );
    const fields = [...document.querySelectorAll('input.aria')];
    expect(fields.map((field) => field.getAttribute('aria-invalid'))).toEqual(['true', 'false', null]);
  });

  it("is not there for the controller's start, and is whole at its end", async () => {
    const seen: unknown[] = [];
    const shared: any = {};
    await showScreen(
      '<form [(bpForm)]="shared.form"><input name="x" required [(bpModel)]="x"></form>',
      class {
        shared = shared;
        scope = injectScope();
        destroyRef = inject(DestroyRef);
        ngOnInit() {
          seen.push(shared.form);
          const look = () => void seen.push(shared.form.x.$invalid && shared.form.$invalid);
          this.destroyRef.onDestroy(look);
          this.scope.$on('$destroy', look);
        }
      },
    );
    await app.go('app.public.home');
    expect([seen, shared.form, app.messages()]).toEqual([[undefined, true, true], undefined, []]);
  });

  it('has followed its bindings when a task that a watcher has left runs', async () => {
    const seen: unknown[] = [];
    await showScreen(
      '<form [(bpForm)]="form"><input [required]="strict" [(bpModel)]="x"></form><b (click)="strict = true"></b>',
      class {
        form: any;
        strict = false;
        scope = injectScope();
        ngOnInit() {
          const later = () =>
            app
              .get('$q')
              .when()
              .then(() => seen.push(this.form.$valid));
          this.scope.$watch(
            () => this.strict,
            (strict: boolean) => strict && later(),
          );
        }
      },
    );
    app.find('form-screen b').click();
    expect(seen).toEqual([false]);
  });

  it("shows the controller's watchers each state that AngularJS's form went through", async () => {
    const seen: unknown[] = [];
    await showScreen(
      '<form [(bpForm)]="form"><input [required]="strict" [(bpModel)]="x"></form><b (click)="strict = false"></b>',
      class {
        form: any;
        strict = true;
        echo = true;
        scope = injectScope();
        ngOnInit() {
          const watch = (read: () => unknown, listener: (value: any) => unknown) => this.scope.$watch(read, listener);
          watch(
            () => this.echo,
            (echo) => echo || seen.push(`a round later: ${this.form.$valid}`),
          );
          watch(
            () => this.strict,
            (strict) => (this.echo = strict),
          );
          watch(
            () => this.form.$valid,
            (valid) => seen.push(valid),
          );
        }
      },
    );
    app.find('form-screen b').click();
    expect(seen).toEqual([true, false, 'a round later: true', true]);
  });

  for (const shown of ['true', 'late']) {
    it(`checks the first value with a validator that is added further down, in a block shown by ${shown}`, async () => {
      const twins = await app.show(
        `<form name="f"><p ng-if="${shown}"><input name="x" ng-model="vm.x"><i ng-init="refuse(f.x)"></i></p></form>{{ f.$valid }}`,
        { refuse: (field: any) => (field.$validators.never = () => false) },
      );
      await twins.change((data) => (data.late = true));
      expect(twins.same()).toBe('false');
    });
  }

  it('has the private members that apps use', async () => {
    const twins = await app.show(
      `<form name="f"><input id="one" ng-model="a" ng-minlength="3"><input id="two" ng-model="b" required></form>`,
      { a: 'abc' },
    );
    await twins.type('#one', 'ab');
    const [old, converted] = [twins.old, twins.converted].map(({ data: { f } }) => [
      f.$$element[0].localName,
      ...f.$$controls.map((field: any) => [
        field.$$element.attr('id'),
        field.$$attr.id,
        field.$$rawModelValue,
        field.$$lastCommittedViewValue,
        field.$$success,
        field.$options.getOption('updateOnDefault'),
      ]),
    ]);
    expect(converted).toEqual(old);
    expect(converted!.length).toBe(3);
  });

  it('gives a field to code that asks its element, and follows what that code does', async () => {
    const twins = await app.show('<input ng-model="x" ng-change="log(x)">{{ x }}', { x: 'a' });
    const withField = (deed: (field: any) => unknown) =>
      twins.each(({ element }) => deed(angular.element(element.querySelector('input')!).controller('ngModel')));
    await withField((field) => (field.$setViewValue('b'), field.$render()));
    expect(twins.same()).toBe('b');
    await withField((field) => (field.$formatters.push((text: string) => `${text}!`), field.$processModelValue()));
    twins.same();
    await withField((field) => field.$overrideModelOptions({ updateOn: 'blur' }));
    await twins.type('input', 'c');
    expect(twins.same()).toBe('b');
    await twins.fire('input', 'blur');
    expect(twins.same()).toBe('c');
  });

  it('takes any object with a test for a pattern, and the one that replaces it', async () => {
    const rule = { test: (text: string) => text.startsWith('a') };
    const twins = await app.show('<input ng-model="x" ng-pattern="rule">{{ x }}', { rule });
    await twins.type('input', 'ab');
    expect(twins.same()).toBe('ab');
    await twins.change((data) => (data.rule = { test: (text: string) => text.startsWith('b') }));
    await twins.type('input', 'ba');
    expect(twins.same()).toBe('ba');
  });
});
