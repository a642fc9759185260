import angular from 'angular';
import { startTwins } from '../../cli/convert/specs/twins.fixture.js';

const directives = {
  stepUp: {
    behaviour: { assignedProperties: ['step', 'value'] },
    scope: { value: '=', onStep: '&' },
    template: '<button ng-click="step()">{{ value }}</button>',
    link(scope: any) {
      scope.step = () => scope.onStep({ to: (scope.value = scope.value + 1) });
    },
  },
  framedBox: { scope: { open: '<' }, transclude: true, template: '<section ng-if="open" ng-transclude></section>' },
  twoParts: {
    scope: {},
    transclude: { head: 'partHead' },
    template: '<p ng-transclude="head"></p><div ng-transclude></div>',
  },
  evenOnly: {
    require: 'ngModel',
    link(_scope: any, _element: any, _attrs: any, model: any) {
      model.$validators.even = (value: string) => !value || +value % 2 === 0;
    },
  },
  countsChildren: {
    behaviour: { touchesContent: true },
    link(_scope: any, element: any) {
      element.attr('data-count', element.children().length);
    },
  },
  marked: { link: (_scope: any, element: any) => element.addClass('marked') },
  greeter: {
    behaviour: { scopeWrites: ['greeting'], usesScopeNames: true },
    link(scope: any) {
      scope.greeting = 'hello';
    },
  },
};

describe('islands, beside their original', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => {
    app = await startTwins({
      directives,
      setup: (module: any) =>
        module.controller('Inner', [
          '$scope',
          function (this: any, $scope: any) {
            this.word = 'inner';
            $scope.count = 1;
          },
        ]),
    });
  });
  const sizes = ({ result }: any) => result.islands.map((island: any) => island.elements);

  it('bind both ways, and call the screen', async () => {
    const twins = await app.show('<step-up value="vm.n" on-step="log(to)"></step-up> <b ng-click="n = 5">{{ n }}</b>', {
      n: 1,
    });
    await twins.click('button');
    expect(twins.same()).toBe('2 2');
    expect(twins.converted.calls).toEqual([[2]]);
    await twins.click('b');
    expect(twins.same()).toBe('5 5');
  });

  it('see loop variables, and move and go with their rows', async () => {
    const twins = await app.show(
      '<step-up ng-repeat="row in rows" value="row.n" on-step="log($index)"></step-up> {{ rows[0].n }}',
      { rows: [{ n: 1 }, { n: 4 }, { n: 7 }] },
    );
    await twins.change(({ rows }) => rows.reverse().splice(1, 1, { n: 0 }));
    await twins.click('button');
    expect(twins.same()).toBe('801 8');
    expect(twins.converted.calls).toEqual([[0]]);
  });

  it("write a bare name to their block's scope, where Angular reads it", async () => {
    const twins = await app.show('{{ n }} <p ng-if="true"><step-up value="n"></step-up> {{ n }}</p>', { n: 1 });
    await twins.click('button');
    expect(twins.same()).toBe('1 2 2');
  });

  it('give their content back to Angular, as often as they show it', async () => {
    const twins = await app.show(
      `<framed-box ng-repeat="row in rows" open="row.open"><b ng-click="row.n = 9; seen = true">{{ row.n }}{{ seen }}</b><step-up value="row.n"></step-up></framed-box>`,
      { rows: [{ n: 1, open: true }, { n: 2 }] },
    );
    expect(sizes(twins)).toEqual([1, 1]);
    await twins.click('b');
    expect(twins.same()).toBe('9true9');
    await twins.change(({ rows }) => rows.reverse().forEach((row: any) => (row.open = true)));
    expect(twins.same()).toBe('22 9true9');
    await twins.change(({ rows }) => (rows[1].open = false));
    expect(twins.same()).toBe('22');
  });

  it('fill named slots', async () => {
    const twins = await app.show('<two-parts><i>{{ b }}</i><part-head><b>{{ a }}</b></part-head></two-parts>', {
      a: 'A',
      b: 'B',
    });
    expect(sizes(twins)).toEqual([2]);
    expect(twins.same()).toBe('A B');
  });

  it('keep the content that a directive looks at', async () => {
    const twins = await app.show('<div counts-children><b>a</b><b>b</b></div>');
    expect(sizes(twins)).toEqual([3]);
    twins.same();
  });

  it("put their fields into Angular's form", async () => {
    const twins = await app.show(
      '<form name="f"><input ng-if="!gone" name="x" ng-model="vm.x" even-only> {{ f.$valid }} {{ f.x.$error }} {{ f.$dirty }}</form>',
    );
    await twins.type('input', '1');
    expect(twins.same()).toBe('false {"even":true} true');
    await twins.change((data) => (data.gone = true));
    expect(twins.same()).toBe('true true');
  });

  it("take Angular's fields into their form", async () => {
    // Beside `ng-init`, a directive is not attached, so the form is AngularJS's.
    const twins = await app.show(
      '<form name="f" marked ng-init="log(0)" ng-submit="log(x)"><input name="x" ng-model="x" required></form> {{ f.$valid }} {{ f.x.$dirty }} {{ f.$submitted }}',
    );
    expect(sizes(twins)).toEqual([1]);
    expect(twins.same()).toBe('false false false');
    await twins.type('input', 'a');
    await twins.fire('form', 'submit');
    expect(twins.same()).toBe('true true true');
  });

  it('share the names that a controller or a directive puts on the scope', async () => {
    const twins = await app.show(
      `<i greeter></i>{{ greeting }}<div ng-controller="Inner as inner"><b ng-click="count = count + 1">{{ inner.word }} {{ count }} {{ vm.count }}</b></div>`,
      { count: 0 },
    );
    await twins.click('b');
    expect(twins.same()).toBe('hello inner 2 0');
  });

  it('show an included template every name around it', async () => {
    app.get('$templateCache').put('part.html', '{{ row }}{{ $index }}{{ vm.a }}{{ a }}');
    const twins = await app.show(`<p ng-repeat="row in ['x']" ng-include="'part.html'"></p>`, { a: '!' });
    expect(twins.same()).toBe('x0!!');
  });

  it('take in the directive that they depend on', async () => {
    const twins = await app.show(
      `<div ng-switch="n"><div counts-children><b ng-switch-when="1">one</b></div></div>
      <svg><g marked></g></svg>
      <p ng-if="n"><i ng-if="n"><step-up value="$parent.$parent.n"></step-up></i></p>
      <b>{{ n }}</b>`,
      { n: 1 },
    );
    expect(sizes(twins)).toEqual([3, 2, 2]);
    await twins.click('button');
    expect(twins.same()).toBe('2 2');
  });

  it('leave no scope or element data behind', async () => {
    const count = (scope: any): number => (scope ? 1 + count(scope.$$childHead) + count(scope.$$nextSibling) : 0);
    const census = () => [count(app.$rootScope), Object.keys((angular.element as any).cache).length];
    const before = census();
    const twins = await app.show(
      '<form><framed-box ng-repeat="n in [1, 2]" open="true"><b><step-up value="n"></step-up></b></framed-box></form>',
    );
    expect(twins.same()).toBe('1 2');
    await app.go('app.public.home');
    expect(census()).toEqual(before);
  });
});
