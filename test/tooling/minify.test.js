import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { inRoot } from '../../scripts/lib/project.js';
import { applyEdits, expectSameWiring, renamingEdits } from '../../scripts/minify/names.js';

const run = (code) => runInNewContext(`JSON.stringify(${code})`, { e: 'global e', t: 'global t' });

const bodies = {
  'a global with a short name': 'let one = 1, two = 2; return [one, two, e, t]',
  'a closure': 'let outer = 1; return ((inner) => ((last) => [outer, inner, last])(3))(2)',
  'shorthand properties': 'let one = 1, { two, three = 3 } = { two: 2 }; return { one, two, three }',
  'a property or label with the name of a variable': 'let one = { one: 1 }; one: for (;;) break one; return one?.one',
  'a var in a block': '{ let inner = 1; var outer = inner + 1 } return outer',
  'a default that sees past the body': 'let one = 1; return ((given = one) => { let own = 2; return [given, own] })()',
  'a declared function': 'return twice(2); function twice(count) { return count && 2 + twice(count - 1) }',
  'a named function and class':
    'return [(function self(own) { return typeof self })(), new (class Own { size = typeof Own })()]',
  'a caught error': 'let one = 1; try { throw 2 } catch (error) { let own = 3; return [one, error, own] }',
  'text beyond ASCII': 'let one = "ɵ😀", two = `${one}é`; return [one, two]',
};

for (const [what, body] of Object.entries(bodies)) {
  test(`renaming keeps the meaning of ${what}`, () => {
    const code = `(() => { ${body} })()`;
    for (const refine of [false, true]) assert.equal(run(applyEdits(code, renamingEdits(code, { refine }))), run(code));
  });
}

test('locals get the commonest letters', () => {
  const code = '(first, second) => first + second';
  assert.equal(applyEdits(code, renamingEdits(code, { refine: false })), '(e, t) => e + t');
});

test('a renaming that captures a variable stops the build', () => {
  assert.throws(() => expectSameWiring('a => b => a', 'e => e => e'), /would change its meaning/);
  assert.throws(() => expectSameWiring('a => e', 'e => e'), /would change its meaning/);
});

test('the source map of the renamed script still leads to the source', () => {
  const read = (file) => readFileSync(inRoot('dist', file), 'utf8');
  const payload = JSON.parse(read('borderpost.min.js.map'));
  const column = read('borderpost.min.js').indexOf('"ui.router"');
  const { originalSource, originalLine } = new SourceMap(payload).findEntry(0, column);
  const source = payload.sourcesContent[payload.sources.indexOf(originalSource)];
  assert.match(source.split('\n')[originalLine], /'ui\.router'/);
});
