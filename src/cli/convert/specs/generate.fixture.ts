// Templates and data, drawn from a seed.
import fc from 'fast-check';

const pick = fc.constantFrom;
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const scalar = pick<unknown>(undefined, null, 0, 1, 2, -1.5, '', 'a', 'b', '1', '<i>&', true, false);
const maybe = (value: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: value, weight: 3 }, pick(undefined, null));
const plain = { noNullPrototype: true };
const thing = fc.record({ x: scalar, y: maybe(fc.record({ z: scalar }, plain)) }, plain);
const rows = fc
  .uniqueArray(fc.tuple(fc.nat(5), thing), { maxLength: 3, selector: ([id]) => id })
  .map((entries) => entries.map(([id, rest]) => ({ id, ...rest })));
const word = pick<unknown>(undefined, null, '', 'a', 'b', 'abc');

export const data = fc.record(
  {
    a: scalar,
    b: scalar,
    o: maybe(thing),
    rows: maybe(rows),
    table: maybe(fc.dictionary(pick('k', 'b', 'a', '$x'), thing, { maxKeys: 3, ...plain })),
    // Always there: where a path's root is missing, AngularJS creates it on the innermost scope.
    model: fc.record({ text: word, flag: pick<unknown>(undefined, true, false), choice: word }, plain),
  },
  plain,
);

const literals = ['0', '1', '2', "'a'", "''", "'1'", 'true', 'null', 'undefined'];
const paths = [
  'a',
  'b',
  'vm.a',
  'o',
  'o.x',
  'o.y.z',
  'vm.o.y.z',
  "o['x']",
  'rows.length',
  'rows[0].x',
  'model.text',
  'model.flag',
  'model.choice',
  'fresh',
  'none.at.all',
  'none()',
  'start',
  'form.$valid',
];
const operators = ['+', '+', '-', '*', '%', '==', '!=', '===', '!==', '<', '>=', '>', '&&', '||'];

function expression(names: string[], depth = 2): fc.Arbitrary<string> {
  const leaf = fc.oneof(
    pick(...literals),
    pick(...paths),
    pick(...paths),
    pick(...paths, ...names, ...names, ...names),
  );
  if (!depth) return leaf;
  const inner = expression(names, depth - 1);
  return fc.oneof(
    leaf,
    leaf,
    join('(', inner, ' ', pick(...operators), ' ', inner, ')'),
    join(inner, ' ', pick(...operators), ' ', inner),
    join(pick('!', '-', '!!'), '(', inner, ')'),
    join('(', inner, ' ? ', inner, ' : ', inner, ')'),
  );
}

function attribute(names: string[]): fc.Arbitrary<string> {
  const value = expression(names);
  const simple = expression(names, 0);
  const handler = fc.oneof(
    join('log(', value, ')'),
    join(pick('a', 'vm.b', 'fresh', 'model.text', 'vm.o.y.z'), ' = ', pick("'set'", "''", 'null')),
    pick('a = !a', 'fresh = !fresh; log(fresh)', 'b && log(b)'),
  );
  return fc.oneof(
    join('ng-if="', value, '"'),
    join(pick('ng-show', 'ng-hide', 'data-ng-show'), '="', value, '"'),
    join('ng-class="{ on: ', value, ", 'two words': ", simple, ' }"'),
    join('ng-class="[model.text, ', value, " ? 'yes' : 'no']\""),
    join('class="fixed is-{{ model.choice }}"'),
    join('ng-style="{ color: ', value, " ? 'red' : 'blue' }\""),
    join(pick('title', 'aria-label', 'ng-attr-lang'), '="t {{ ', value, ' }}"'),
    join('ng-click="', handler, '"'),
    join('ng-disabled="', value, '"'),
    join('ng-init="start = ', pick("'go'", 'model.choice', 'o.x'), '"'),
  );
}

const keyOf = (text: string) =>
  text
    .split('=')[0]!
    .replace(/^data-/, '')
    .replace('hide', 'show');
const attributes = (names: string[]) =>
  fc
    .uniqueArray(attribute(names), { maxLength: 3, selector: keyOf })
    .map((list) => list.map((one) => ` ${one}`).join(''));

const fields = pick(
  '<input ng-model="model.text" ng-change="log(model.text)">',
  '<input ng-model="vm.model.text" required ng-minlength="2">',
  '<input type="checkbox" ng-model="model.flag" ng-change="log(model.flag)">',
  '<input type="radio" ng-model="model.choice" value="a">',
  '<textarea ng-model="fresh"></textarea>',
  `<select ng-model="model.choice" ng-options="c for c in ['a', 'b']" ng-change="log(model.choice)"></select>`,
);

function content(names: string[], depth: number): fc.Arbitrary<string> {
  const value = expression(names);
  const text = fc.oneof(
    pick('word', ' ', '\n  ', 'a@b {c} &lt;d&gt; &amp;'),
    join('{{ ', value, ' }}'),
    join('{{', value, pick(' | json', ' | number: 1', ' | wrap', ' | wrap: o.y.z'), '}}'),
    join('{{ ::', pick('a', 'o.y.z', 'model.text'), ' }}'),
    join('<b ng-bind="', value, '"></b>'),
    join('<echo-value value="', expression(names, 0), '"></echo-value>'),
    fields,
  );
  if (!depth) return text;
  const element = (own: string | fc.Arbitrary<string>, inner: string[] = names) =>
    fc
      .tuple(pick('div', 'span', 'span'), join(own), attributes(inner), content(inner, depth - 1))
      .map(([tag, first, rest, body]) => `<${tag}${first}${rest}>${body}</${tag}>`);
  const inRow = [...names, 'row.x', 'row.y.z', '$index', '$first', '$middle', '$last', '$odd'];
  const branch = (head: string) => join(`<span ${head}>`, content(names, 0), '</span>');
  const gap = pick('', '\n');
  const node = fc.oneof(
    text,
    element(''),
    element(''),
    element(
      join(
        ' ng-repeat="row in rows',
        pick('', ' track by row.id', ' track by $index', " | orderBy: '-id'", ' | limitTo: 2'),
        '"',
      ),
      inRow,
    ),
    element(' ng-repeat="(key, row) in table"', [...inRow, 'key']),
    join(
      '<div ng-switch="',
      value,
      '">',
      gap,
      branch('ng-switch-when="a"'),
      gap,
      branch('ng-switch-when="1"'),
      gap,
      branch('ng-switch-default'),
      gap,
      '</div>',
    ),
    join('<framed-box>', content(names, depth - 1), '</framed-box>'),
  );
  return fc.array(node, { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join(''));
}

export const template = fc.oneof(content([], 3), join('<form name="form">', content([], 3), '</form>'));
