import { startTwins } from './twins.fixture.js';

describe('converted markup, beside its original', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => (app = await startTwins()));

  /** Shows it, and expects that none of it stayed in AngularJS. */
  async function show(html: string, data?: object, kinds?: Record<string, string>) {
    const twins = await app.show(html, data, kinds);
    expect(twins.result.islands).withContext(html).toEqual([]);
    return twins;
  }

  it('forgives missing paths and methods, and shows objects as JSON', async () => {
    const twins = await show(`{{ a.b.c }}|{{ a.b() }}|{{ n.x + 1 }}|{{ 'x' + n.y }}|{{ n.x < 1 }}|{{ list }}`, {
      n: null,
      list: [1],
    });
    expect(twins.same()).toBe('||1|x|false|[1]');
  });

  it('keeps text that Angular would read as syntax', async () => {
    const twins = await show(
      `me@here {a} {{ '&lt;b>"&amp;amp;' }} {{ "it's //" }} <i ng-non-bindable>{{ a }} @if</i><pre>\n\n x\n  y</pre>`,
    );
    expect(twins.same()).toBe(`me@here {a} <b>"&amp; it's // {{ a }} @if x y`);
  });

  it('repeats before it tests, with no space between inline rows', async () => {
    const twins = await show(
      'a <b ng-if="n % 2" ng-repeat="n in list">{{ n }}</b> z',
      { list: [1, 2, 3] },
      { list: 'array' },
    );
    expect(twins.same()).toBe('a 13 z');
  });

  it('keeps the blank text after a block', async () => {
    const twins = await show(
      '<p>a<b ng-if="no">b</b> <b>c</b>|<b ng-repeat="n in [1, 2]">{{ n }}</b> <b>d</b> <b ng-if="no">e</b>&nbsp;<b>f</b></p>',
    );
    twins.same();
    expect(twins.converted.element.textContent!.replace(/[ \n]+/g, ' ').trim()).toBe('a c|12 d \u00a0f');
  });

  it("builds a switch's default anew for each value", async () => {
    const twins = await show(
      `<p ng-repeat="one in [7]" ng-switch="n"> <b ng-switch-default ng-init="first = n">{{ first }} {{ $index }}</b> </p>`,
      { n: 1 },
    );
    await twins.change((data) => (data.n = 2));
    expect(twins.same()).toBe('2 0');
  });

  it('repeats over an object in its own order, and over ranges', async () => {
    const twins = await show(
      `<dl><dt ng-repeat-start="(key, value) in table">{{ key }}</dt><dd ng-repeat-end>{{ value }}</dd></dl>`,
      { table: { z: 1, $hidden: 2, a: 3 } },
    );
    expect(twins.same()).toBe('z 1 a 3');
  });

  it('reaches outer loops through $parent and ng-init, and members that a variable hides', async () => {
    const twins = await show(
      `<p ng-repeat="row in rows" ng-init="line = $index"><b ng-repeat="cell in row">{{ $parent.$index }}{{ line }}{{ cell }}{{ vm.cell }} </b></p>`,
      { rows: [['a'], ['b']], cell: '!' },
    );
    expect(twins.same()).toBe('00a! 11b!');
  });

  it("keeps an assignment in a row to that row, and lets $parent's through", async () => {
    const twins = await show(
      `{{ open }} {{ last }}<p ng-repeat="n in [1, 2]" ng-click="open = !open; $parent.last = n">{{ open }}</p>`,
      { open: false },
    );
    await twins.click('p');
    expect(twins.same()).toBe('false 1 true false');
  });

  for (const list of ['list | filter: q as shown', 'shown = (list | filter: q)', 'vm.shown = (list | filter: q)']) {
    it(`keeps the list of "${list}" for the rest of the screen`, async () => {
      const count = list.startsWith('vm') ? 'vm.shown' : 'shown';
      const twins = await show(`{{ ${count}.length }} <b ng-repeat="one in ${list}">{{ one }}</b>`, {
        list: ['a', 'ab', 'c'],
        q: '',
      });
      await twins.change((data) => (data.q = 'a'));
      const [old, converted] = twins.states();
      expect(converted.dom).toBe(old.dom);
      expect(converted.dom).toBe('2 <b>a</b><b>ab</b>');
    });
  }

  it('binds once, when the value is there', async () => {
    const twins = await show(`{{ ::a.b }} <b ng-repeat="n in ::list" ng-class="::{ on: a.b }">{{ n }}</b>`, {
      list: [1],
    });
    await twins.change((data) => (data.a = { b: 'first' }));
    await twins.change((data) => ((data.a.b = ''), data.list.push(2)));
    expect(twins.same()).toBe('first 1');
  });

  it('switches on text, with several cases for one value', async () => {
    const twins = await show(
      `<div ng-switch on="n">x<p><b ng-switch-when="1">a</b></p><b ng-switch-when="1|2" ng-switch-when-separator="|">b</b><b ng-switch-default>c</b></div>`,
      { n: 1 },
    );
    expect(twins.same()).toBe('x a b');
    await twins.change((data) => (data.n = 3));
    expect(twins.same()).toBe('x c');
  });

  it('sanitises HTML as the app does, and lets trusted HTML through', async () => {
    const twins = await show('<div ng-bind-html="html"></div>', {
      html: '<b onclick="x()" style="color:red">a</b><script>1</script>',
    });
    expect(twins.same()).toBe('a');
    expect(twins.converted.element.querySelector('b')!.attributes.length).toBe(0);
    await twins.change((data) => (data.html = app.get('$sce').trustAsHtml('<b style="color:red">b</b>')));
    twins.same();
    expect(twins.converted.element.querySelector('b')!.style.color).toBe('red');
  });

  it('leaves a URL out until each part is there', async () => {
    const twins = await show(
      '<a ng-href="{{ id }}" ng-attr-data-x="{{ id }}">a</a><a ng-href="/a/{{ id }}"></a><source ng-src="/{{ id }}" srcset="/{{ id }}"><svg ng-attr-view_box="0 0 {{ id }} 1"></svg>',
    );
    twins.same();
    expect(twins.converted.element.querySelector('a')!.hasAttribute('href')).toBeFalse();
    await twins.change((data) => (data.id = 0));
    twins.same();
    expect(twins.converted.element.querySelector('a')!.getAttribute('href')).toBe('0');
  });

  it('cancels a click on an empty link, and not one whose handler gives false', async () => {
    const twins = await show('<a href="" ng-click="log(1)">a</a><input type="checkbox" ng-click="on = false">');
    const click = new MouseEvent('click', { cancelable: true });
    twins.converted.element.querySelector('a')!.dispatchEvent(click);
    expect(click.defaultPrevented).toBeTrue();
    await twins.click('input');
    expect(twins.converted.element.querySelector('input')!.checked).toBeTrue();
  });

  it('lets AngularJS see what a key has changed', async () => {
    const twins = await show('<input ng-keyup="log($event.type)">');
    const watcher = jasmine.createSpy();
    app.$rootScope.$watch(() => twins.converted.calls.length, watcher);
    app.$rootScope.$digest();
    twins.converted.element.querySelector('input')!.dispatchEvent(new Event('keyup'));
    await app.settle();
    expect(watcher.calls.mostRecent().args[0]).toBe(1);
  });

  it('styles and stripes rows', async () => {
    const twins = await show(
      `<b ng-repeat="n in [1, 2]" class="n{{ n }}" ng-class-odd="'odd'" ng-class="more" ng-style="look" style="top: 0px">x</b>`,
      { more: { a: true }, look: { fontSize: '9px' } },
    );
    await twins.change((data) => ((data.more.b = true), (data.look.color = 'red')));
    twins.same();
    expect([...twins.converted.element.querySelector('b')!.classList].sort()).toEqual(['a', 'b', 'n1', 'odd']);
  });
});

describe('a class that two attributes set', () => {
  for (const [html, shown, isIsland] of [
    [`<a class="on" ui-sref-active="on" ui-sref="item({ id: 1 })">a</a>`, [false, false], false],
    [`<b class="on" ui-sref-active="on"><a ui-sref="item({ id: 1 })">a</a></b>`, [false, false], false],
    [`<a ng-class="{ on: !lit && n }" ui-sref-active="on" ui-sref=".">a</a>`, [true, true], true],
    [`<b class="on" ng-class="lit ? 'on' : ''">a</b>`, [true, false], false],
    [`<b class="on" ng-class="[(lit || null) && 'on']">a</b>`, [true, false], false],
    [`<b class="on" ng-class="{ on: lit }">a</b>`, [true, false], false],
    [`<b class="on n{{ n }}" ng-class="{ on: lit }">a</b>`, [true, false], true],
    [`<b class="on" ng-class="lit ? 'on x' : 'on y'">a</b>`, [true, true], false],
    [`<b class="on" ng-class="lit === 'on' ? 'x' : 'y'">a</b>`, [true, true], false],
  ] as const) {
    it(`comes and goes as it did in ${html}`, async () => {
      const app = await startTwins({ states: { item: { url: '/item/:id' } } });
      const twins = await app.show(`<p>${html}</p><button ng-click="lit = false">dim</button>`, { lit: true, n: 0 });
      const isOn = () => (twins.same(), !!twins.converted.element.querySelector('.on'));
      const before = isOn();
      await twins.click('button');
      expect([before, isOn()]).toEqual([...shown]);
      expect(twins.result.islands.length > 0).toBe(isIsland);
    });
  }
});

describe('converted links and permits', () => {
  it('have the same addresses, active classes and verdicts', async () => {
    const app = await startTwins({ states: { item: { url: '/item/:id' } } });
    const twins = await app.show(
      `<ul><li ui-sref-active="on"><a ui-sref="item({ id: n })">item</a></li><li ui-sref-active="on"><a ui-sref=".">here</a></li></ul>
      <b bp-if="'edit'">yes</b> <b bp-else>no</b> <button bp-enable="'edit'">go</button> <i ui-sref="item({ id: 1 })"></i>`,
      { n: 7 },
    );
    expect(twins.result.islands).toEqual([]);
    const { element } = twins.converted;
    expect(element.querySelector('i')!.getAttribute('href')).toBe('#!/item/1');
    expect(element.querySelector('a')!.getAttribute('href')).toBe('#!/item/7');
    expect([...element.querySelectorAll('li')].map((item) => item.className)).toEqual(['', 'on']);
    expect(twins.same()).toBe('item here no go');
    app.permits.grant('edit');
    await app.settle();
    expect(twins.same()).toBe('item here yes go');
  });
});
