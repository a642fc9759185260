import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assess } from '../../dist/esm/cli/convert/assess.js';
import { config, scan } from './scan-support.js';

function viewAt(url, files, templates) {
  const app = scan({
    'app.js': config(`$stateProvider.state('menu', { templateUrl: '${url}' });`),
    ...Object.fromEntries(files.map((file) => [file, '<h1>Menu</h1>'])),
    ...(templates && { 'borderpost.config.json': JSON.stringify({ version: 1, templates }) }),
  });
  const [state] = app.states;
  const { blockers, warnings } = assess(app, state);
  return [state.views[0].template?.file, ...[...blockers, ...warnings].map(({ code }) => code)];
}

describe('a template that the build renames', () => {
  const two = ['lunch/menu.tpl.html', 'dinner/menu.tpl.html'];

  test('is found by its name, with a warning', () => {
    assert.deepEqual(viewAt('/demo/menu.htm', [two[0]]), [two[0], 'view-template-guessed']);
  });

  test("is not guessed among several, or for another site's URL", () => {
    assert.deepEqual(viewAt('/demo/menu.html', two), [undefined, 'view-part-not-found']);
    assert.deepEqual(viewAt('//example.test/menu.html', [two[0]]), [undefined, 'view-part-not-found']);
  });

  test('is the file that the configuration names, and no other', () => {
    assert.deepEqual(viewAt('/demo/menu.html?v=2', two, { '/demo/*.html': 'dinner/*.tpl.html' }), [two[1]]);
    assert.deepEqual(viewAt('/carte', two, { carte: two[0] }), [two[0]]);
    assert.deepEqual(viewAt('/demo/menu.html', [two[0]], { 'demo/*': 'gone/*' }), [undefined, 'view-part-not-found']);
  });

  test('refuses a mapping whose stars do not pair up', () => {
    assert.throws(() => viewAt('/a.html', [], { '/*.html': 'menu.html' }), /borderpost\.config\.json.*stars/s);
  });
});
