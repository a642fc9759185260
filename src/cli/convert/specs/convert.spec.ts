import { convertTemplate } from '../convert-template.js';
import { idleBehaviour } from './directive.fixture.js';

const widget = {
  restrict: 'EA',
  scope: 'isolate',
  bindings: { item: '<', label: '@', picked: '=' },
  require: [],
  transclude: true,
  hasTemplate: true,
  hasController: false,
  behaviour: idleBehaviour,
};

function convert(html: string, { members = {}, modules = [], directive = {}, libraryModules, ...rest }: any = {}) {
  return convertTemplate({
    html,
    app: {
      directives: new Map([['myWidget', [{ ...widget, ...directive }]]]),
      modules: new Set(modules),
      libraryModules,
    },
    aliases: ['vm'],
    islandsPath: './islands',
    memberOf: ({ name }) => ({
      path: name === 'vm' ? [] : [name],
      ...(members[name] && { declared: true, is: members[name] }),
    }),
    ...rest,
  });
}

const lines = (...texts: string[]) => `${texts.join('\n')}\n`;

describe('convertTemplate', () => {
  it('writes plain Angular where the members are known', () => {
    const { html, imports } = convert(
      lines(
        '<ul ng-if="vm.user">',
        '    <li ng-repeat="item in vm.items track by $index" ng-class="{ last: $last }">',
        '        <button ng-click="vm.pick(item, vm.user.id)">{{ vm.user.name }}</button>',
        '    </li>',
        '</ul>',
        '<input ng-model="vm.query.text">',
      ),
      { members: { items: 'array', pick: 'method', query: 'object' } },
    );
    expect(html).toBe(
      lines(
        '@if (user) {',
        '  <ul>',
        '    @for (item of items; track $index) {',
        '      <li [class.last]="$last">',
        '        <button (click)="pick(item, user.id)">{{ user.name | bpText }}</button>',
        '      </li>',
        '    }',
        '  </ul>',
        '}',
        '<input [(bpModel)]="query.text" />',
      ),
    );
    expect(imports.map(({ name }) => name)).toEqual(['BpModel', 'BpText']);
  });

  it('reports islands, uses and forms by the lines of their file', () => {
    const result = convert(
      lines(
        '<form name="vm.form">',
        '<my-widget label="other" item="vm.a" picked="b"></my-widget>',
        '{{ c(1) }}</form>',
      ),
      { line: 10 },
    );
    expect(result.forms).toEqual([{ name: 'form', on: 'controller', line: 10 }]);
    expect(result.islands).toEqual([
      jasmine.objectContaining({ causes: ['my-widget'], line: 11, elements: 1, open: false }),
    ]);
    expect(result.elements).toEqual({ all: 2, angular: 1 });
    expect(
      result.uses.filter(({ line }) => line > 10).map((use) => `${use.line} ${use.kind} ${use.name} ${use.inIsland}`),
    ).toEqual(['11 read vm true', '11 read a true', '11 write b true', '12 call c false']);
  });

  it('names its own members around those of the class, and keeps markup whole in the islands file', () => {
    const markup = '<my-widget label="`${a}` \\ &quot;"></my-widget>';
    const { members, islandsModule } = convert(markup, { isTaken: (name: string) => name === 'islands' });
    expect(members).toEqual([{ name: 'islands2', code: 'protected readonly islands2 = islands;' }]);
    expect(new Function(islandsModule!.replace('export const islands =', 'return'))()).toEqual({ myWidget: markup });
  });

  it('marks the fields that ngAria gave aria-invalid', () => {
    const isMarked = (html: string, modules: string[]) => convert(html, { modules }).html.includes('bpAriaInvalid');
    expect(isMarked('<input ng-model="a">', ['ngAria'])).toBeTrue();
    expect(isMarked('<input ng-model="a">', [])).toBeFalse();
    expect(isMarked('<input ng-model="a" aria-invalid="false">', ['ngAria'])).toBeFalse();
  });

  it("turns Material's layout attributes into classes, in an app that has Material", () => {
    const html = '<div class="a" layout-gt-sm="column" layout-align="center" flex hide-xs></div>';
    expect(convert(html, { modules: ['ngMaterial'] }).html).toContain(
      'class="a layout-gt-sm-column layout-align-center-stretch flex hide-xs"',
    );
    expect(convert(html).elements.angular).toBe(0);
  });

  it('takes a data attribute for plain data only in an app with no unknown library', () => {
    const inAngular = (libraryModules?: string[]) =>
      convert('<p data-sku="{{ id }}"></p>', { libraryModules }).elements.angular;
    expect([['ui.router', 'ngMessages'], ['ui.router', 'ngTagsInput'], undefined].map(inAngular)).toEqual([1, 0, 0]);
  });

  it('names ng-pluralize, not its settings, as the cause', () => {
    expect(convert('<span ng-pluralize count="n" when="texts"></span>').islands[0]!.causes).toEqual(['ng-pluralize']);
  });

  it("writes no constant condition and no sum of booleans, which Angular's type check refuses", () => {
    expect(convert(`<i ng-if="'yes'">{{ (a > 1) * 2 }} {{ '' || b.name }}</i>`).html).toContain(
      '@if (true) {\n  <i>{{ $any([a > 1])[0] * 2 }} {{ b?.name | bpText }}</i>',
    );
  });

  it('needs no pipe and no ?. for a loop over literals', () => {
    expect(convert(`<b ng-repeat="size in ['S', 'M']">{{ size }} {{ size.length }}</b>`).html).toBe(
      "@for (size of ['S', 'M']; track size) {<b>{{ size }} {{ size.length }}</b>}\n",
    );
  });

  it('frees the content of a directive only if its code is known to leave that alone', () => {
    const inAngular = (behaviour?: object) =>
      convert('<my-widget><b>a</b></my-widget>', { directive: { behaviour } }).elements.angular;
    expect([idleBehaviour, { ...idleBehaviour, touchesContent: true }, undefined].map(inAngular)).toEqual([1, 0, 0]);
  });

  const kept = [
    '<i some-library></i>',
    '<i data-some-library></i>',
    '<i ng-click="a = (b | c)"></i>',
    '<i ng-if="a = b"></i>',
    '<i ng-click="a(this)"></i>',
    '<i ng-repeat="nonsense"></i>',
    '<input ng-repeat="n in list" ng-model="n">',
    '<i ng-repeat="a in b track by (a | json)"></i>',
    '<i ng-repeat="a in b track by $first"></i>',
    '<i>{{ a b }}</i>',
    '<i ng-show="a" ng-hide="b"></i>',
    '<i class="a {{ c }}" ng-class="{ a: b }"></i>',
    '<i bp-if="a" bp-on-refused="b()"></i>',
    '<i ng-switch-when="a"></i>',
    '<i ng-messages="a"></i>',
    '<i translate="a"></i>',
    '<input type="{{ b }}" ng-model="a">',
    '<input ng-model="a" ng-model-options="{ getterSetter: true }">',
    '<input disabled="{{ a }}">',
    '<iframe ng-src="/b/{{ a }}"></iframe>',
    '<div ui-view class="{{ a }}"></div>',
    '<style media="print">a { top: 0 }</style>',
    '<script type="text/ng-template" id="a"><b>a</b></script>',
  ];
  for (const html of kept) {
    it(`leaves ${html} to AngularJS, and says why`, () => {
      const result = convert(`<section>${html}</section>`);
      expect(result.blockers).toEqual([]);
      expect(result.elements).toEqual({ all: 2, angular: 1 });
      expect(result.islandsModule).toContain(html);
      expect(result.islands[0]!.causes.length).toBeGreaterThan(0);
    });
  }

  it('says how the template uses each member, and takes no name from prose', () => {
    const { uses } = convert('<p ng-repeat="a in vm.list">Your total. {{ vm.user.tags[a] }} {{ vm.count > 1 }}</p>');
    expect(uses.map(({ name, path, context }) => [name, path, context])).toEqual([
      ['list', [], 'collection'],
      ['user', ['tags', null], undefined],
      ['count', [], 'operand'],
    ]);
    expect(convert(`<p ng-repeat="a in b" role="row" ng-click="c = 'row'">A row</p>`).html).toContain('@let row =');
  });

  it('binds a data attribute that Angular would read as a binding', () => {
    expect(convert('<p data-bind-to="a" data-on-text data-one="b"></p>', { libraryModules: [] }).html).toBe(
      `<p [attr.data-bind-to]="'a'" [attr.data-on-text]="''" data-one="b"></p>\n`,
    );
  });

  const blockersOf = (html: string) => convert(html).blockers.map(({ code, line }) => `${line} ${code}`);

  it('names the limit that a template is past', () => {
    expect(blockersOf(`<p>{{ ${'a + '.repeat(5000)}a }}</p>`)).toEqual(['1 expression-too-long']);
    for (const source of ['('.repeat(1900) + 'a' + ')'.repeat(1900), `${'!'.repeat(3000)}a`, `a${'.b'.repeat(1500)}`])
      expect(blockersOf(`<p ng-if="${source}"></p>`)).toEqual(['1 expression-too-deep']);
    expect(blockersOf('<b>'.repeat(401))).toEqual(['1 elements-too-deep']);
  });

  it('converts a switch with thousands of cases', () => {
    const cases = Array.from({ length: 6000 }, (_one, index) => `<b ng-switch-when="${index}"></b>`).join('');
    expect(convert(`<p ng-switch="a">${cases}<i ng-switch-default></i></p>`).elements.angular).toBe(6002);
  });

  it('converts a template that is just within the limits', () => {
    const chain = `a${'.b()'.repeat(45)} + ${'(a === '.repeat(90)}a${')'.repeat(90)}`;
    const { blockers, elements } = convert(`${'<b ng-if="a">'.repeat(400)}{{ ${chain} }}`);
    expect([blockers, elements.angular]).toEqual([[], 400]);
  });

  it("blocks a server's tags at their line, and nothing that only resembles them", () => {
    const tags = ['{% if a %}', '{# a #}', '<?php a(); ?>', '<?= $a ?>', '<%= a %>', '${user.name}', '<c:if test="a">'];
    for (const tag of [...tags, '<i th:text="a">', '<#if a>', '<!--#include file="a" -->', '@Html.Raw(a)', '{$a}'])
      expect(blockersOf(`<p>\n${tag}</p>`))
        .withContext(tag)
        .toEqual(['2 server-tag']);
    for (const text of [
      '${{ a }}',
      '#{{ a }}',
      'me@if.test',
      '{{$index}}',
      '{{!!$first}}',
      '&#36;{a}',
      '<input pattern="[<?{%]">',
    ])
      expect(blockersOf(`<p>${text}</p>`))
        .withContext(text)
        .toEqual([]);
  });

  it('blocks what not even an island could keep', () => {
    expect(convert('<p></p>\n{{ a b }}').blockers).toEqual([
      jasmine.objectContaining({ code: 'expression-syntax', message: jasmine.stringContaining('"a b"') }),
    ]);
    expect(convert('<p ng-transclude></p>').blockers.length).toBe(1);
  });
});
