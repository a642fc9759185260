import { until } from '../../angularjs/app.fixture.js';
import { startTwins } from '../../cli/convert/specs/twins.fixture.js';

describe('a converted form, beside its original', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => (app = await startTwins()));

  async function show(html: string, data?: object) {
    const twins = await app.show(html, data);
    expect(twins.result.islands).withContext(html).toEqual([]);
    twins.same();
    return twins;
  }

  const fields: [string, string[]][] = [
    ['required ng-minlength="2" ng-maxlength="max"', ['a', ' ab ', 'abcd', '']],
    ['ng-pattern="/^\\d+$/" ng-trim="false"', ['1', '1 ', 'x']],
    ['pattern="a+" minlength="2"', ['a', 'aa', 'aab']],
    ['type="email"', ['a', 'a@b', 'a..b@c', 'a@b.c']],
    ['type="url"', ['a', 'http://a', 'mailto:a', 'http://a b']],
    ['type="number" min="1" max="{{ max }}" step="0.5" ng-required="max"', ['0', '1.5', '1.2', '4', '']],
    ['type="password"', [' a ']],
    ['ng-minlength="2" ng-model-options="{ allowInvalid: true }"', ['a', 'ab']],
  ];
  for (const [attributes, inputs] of fields) {
    it(`checks ${attributes}, and fires ng-change at the same times`, async () => {
      const twins = await show(
        `<form name="f"><input name="x" ng-model="user.x" ng-change="log(user.x)" ${attributes}></form>
        {{ f.$valid }} {{ f.x.$dirty }} {{ f.x.$error.required }} {{ f.x.$viewValue }}`,
        { max: 3 },
      );
      for (const text of inputs) {
        await twins.type('input', text);
        twins.same();
      }
      expect(twins.converted.calls.length).toBeGreaterThan(0);
    });
  }

  it('does not fire ng-change for a value from the code, and keeps an invalid one', async () => {
    const twins = await show('<input ng-model="x" ng-minlength="3" ng-change="log()">');
    await twins.change((data) => (data.x = 'a'));
    twins.same();
    expect([twins.converted.data.x, twins.converted.calls]).toEqual(['a', []]);
  });

  it('shows a value that ng-change puts back', async () => {
    const twins = await show(`<input ng-model="x" ng-change="x = 'fixed'">`, { x: 'fixed' });
    await twins.type('input', 'other');
    twins.same();
    expect(twins.converted.element.querySelector('input')!.value).toBe('fixed');
  });

  it('waits for a blur, a delay or a submit', async () => {
    const twins = await show(
      `<form name="vm.f" ng-submit="log(a, b)"><input id="a" ng-model="a" ng-model-options="{ updateOn: 'blur' }">
      <input id="b" ng-model="b" ng-model-options="{ debounce: 600000 }"><input id="c" ng-model="c" ng-model-options="{ debounce: 1 }">
      </form>{{ a }},{{ b }},{{ c }},{{ vm.f.$submitted }}`,
    );
    for (const id of ['a', 'b', 'c']) await twins.type(`#${id}`, id);
    await until(() => twins.old.data.c && twins.converted.data.c);
    await app.settle();
    expect(twins.same()).toBe(',,c,false');
    await twins.fire('#a', 'blur');
    expect(twins.same()).toBe('a,,c,false');
    await twins.fire('form', 'submit');
    expect(twins.same()).toBe('a,b,c,true');
    expect(twins.converted.calls).toEqual([['a', 'b']]);
  });

  it('has the form API that controllers use, and follows fields that come and go', async () => {
    const twins = await show(
      `<form name="f"><div ng-form="part"><input ng-repeat="row in rows" name="n{{ $index }}" ng-model="row.x" required></div></form>
      {{ f.$valid }} {{ f.$dirty }} {{ f.part.n0.$error }}`,
      { rows: [{}, {}] },
    );
    await twins.type('input', 'a');
    await twins.change((data) => data.rows.pop());
    const text = () => [twins.old, twins.converted].map(({ element }) => element.innerText.trim());
    expect(text()).toEqual(['true true {}', 'true true {}']);
    await twins.change(({ f }) => (f.$setPristine(), f.part.n0.$setValidity('taken', false)));
    expect(text()).toEqual(['false false {"taken":true}', 'false false {"taken":true}']);
  });

  it('publishes a form while its block shows, and takes it back', async () => {
    const twins = await show('<form ng-if="!gone" name="vm.f"><input ng-model="x" required></form>{{ vm.f.$invalid }}');
    expect(twins.same()).toBe('true');
    await twins.change((data) => (data.gone = true));
    expect(twins.same()).toBe('');
    expect(twins.converted.data.f).toBeUndefined();
  });

  for (const [more, shown] of [
    ['', 'short'],
    ['ng-messages-multiple', 'short digits'],
  ]) {
    it(`shows ng-messages ${more}`, async () => {
      const twins = await show(
        `<form name="f"><input name="x" ng-model="x" required minlength="2" pattern="\\d+">
        <div ng-messages="f.x.$error" ${more}>
          <p ng-message="required">needed</p>
          <p ng-message="minlength, maxlength">short</p>
          <p ng-message="pattern">digits</p>
        </div></form>`,
      );
      expect(twins.same()).toBe('needed');
      await twins.type('input', 'a');
      expect(twins.same()).toBe(shown!);
      await twins.type('input', '12');
      expect(twins.same()).toBe('');
    });
  }

  it('gives check boxes and radio buttons their values', async () => {
    const twins = await show(
      `<form><input id="c" type="checkbox" ng-model="c" ng-true-value="'y'" ng-false-value="0" required>
      <input ng-repeat="n in [1, 2]" id="r{{ n }}" type="radio" name="r" ng-model="vm.r" ng-value="n"></form>`,
      { r: 1 },
    );
    for (const id of ['#c', '#r2']) await twins.click(id);
    twins.same();
    expect([twins.converted.data.c, twins.converted.data.r]).toEqual(['y', 2]);
  });

  it('gives null for the empty option of ng-options, and text for that of a written list', async () => {
    const twins = await show(
      `<select id="a" ng-model="a" ng-options="n for n in [1]"><option value="">none</option></select>
      <select id="b" ng-model="b"><option value="">none</option><option>1</option></select>`,
      { a: 1, b: '1' },
    );
    for (const id of ['#a', '#b']) await twins.pick(id, 0);
    twins.same();
    expect([twins.converted.data.a, twins.converted.data.b]).toEqual([null, '']);
  });

  const people = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bo' },
  ];
  const selects: [string, unknown, unknown][] = [
    ['ng-options="p.id as p.name for p in people">', 1, 2],
    ['ng-options="p.name for p in people track by p.id"><option value="">none</option>', { id: 1 }, people[1]],
    ['ng-options="p.name disable when p.id === 1 for p in people">', undefined, people[1]],
    ['ng-options="key as p.name for (key, p) in { a: people[0], b: people[1] }">', 'a', 'b'],
    ['multiple ng-options="p.id as p.name for p in people">', [1], [2]],
    ['><option ng-repeat="p in people" value="{{ p.id }}">{{ p.name }}</option>', '1', '2'],
    ['><option ng-repeat="p in people" ng-value="p.id">{{ p.name }}</option>', 1, 2],
  ];
  for (const [rest, first, picked] of selects) {
    it(`picks from <select ${rest}`, async () => {
      const twins = await show(`<select ng-model="x" ng-change="log(x)" ${rest}</select>`, { people, x: first });
      await twins.pick('select', twins.old.element.querySelector('select')!.length - 1);
      twins.same();
      expect(twins.converted.data.x).toEqual(picked);
      await twins.change((data) => data.people.pop());
      twins.same();
    });
  }
});
