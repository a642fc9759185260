import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { inSamples, textsIn, under } from '../samples/support/samples.js';
import { angularSide, contentsOf, migrate, read } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

const name = 'released-island-slots';
const base = `angular-side/${name}/${name}`;
const [template, component, islands] = ['screen.html', 'screen.ts', 'islands.ts'].map((end) => `${base}.${end}`);

/** A screen as the released commit wrote it, with `edits` made to its files. */
function releasedSite(edits = {}) {
  const files = {
    ...angularSide,
    ...under(`app/${name}`, textsIn(inSamples('released/app', name))),
    ...under(`angular-side/${name}`, textsIn(inSamples('released/angular-side', name))),
  };
  for (const [file, edit] of Object.entries(edits)) {
    const edited = edit(files[file]);
    assert.notEqual(edited, files[file], `the edit of ${file} changes nothing`);
    files[file] = edited;
  }
  return writeApp(files);
}

const convert = (folder, ...names) => migrate(folder, '--dir', 'app', '--part', ...names);

describe('migrate --part', { concurrency: 2 }, () => {
  test("replaces the released commit's islands, keeps edits and line ends, and does nothing a second time", async () => {
    const folder = releasedSite({
      [template]: (text) => `<!-- Ours -->\n${text.replace('<h1>', "<h1   class='big'>")}`.replaceAll('\n', '\r\n'),
      [component]: (text) => text.replace('  constructor', '  mine = "kept" // by hand\n\n  constructor'),
    });
    const { code, parts, updated } = await convert(folder, 'review-box', 'starCount');
    assert.equal(code, 0);
    assert.deepEqual(
      parts.map(({ name, result }) => [name, result]),
      [
        ['reviewBox', 'converted'],
        ['starCount', 'converted'],
      ],
    );
    assert.deepEqual(updated, [{ file: component, replaced: 2, blockers: [], warnings: [] }]);
    const html = read(folder, template);
    assert.ok(html.startsWith("<!-- Ours -->\r\n<h1   class='big'>Reviews</h1>\r\n<review-box"), html);
    assert.doesNotMatch(html, /[^\r]\n/);
    assert.deepEqual(html.match(/islands\.\w+/g), ['islands.starGlow']);
    assert.match(read(folder, component), /mine = "kept" \/\/ by hand/);
    assert.doesNotMatch(read(folder, component), /BpSlot/);
    assert.deepEqual(read(folder, islands).match(/^ {2}\w+(?=:)/gm), ['  starGlow']);

    const before = contentsOf(folder);
    const again = await convert(folder, 'starCount');
    assert.deepEqual([again.code, again.parts[0].unchanged, again.updated], [0, true, []]);
    assert.deepEqual(contentsOf(folder), before);
  });

  test('leaves a screen with no tie once its last island has gone, and reads an inherited name as before', async () => {
    const folder = releasedSite({
      [template]: (text) => text.replace(/ +<ng-container\s+\[bpIsland\]="islands.starGlow"[^>]*>\n/, ''),
      [islands]: (text) => text.replace(/ +starGlow.*\n/, '').replace('This week', '{{ week }}'),
    });
    assert.equal((await convert(folder, 'reviewBox', 'starCount')).code, 0);
    assert.match(read(folder, template), /\[heading\]="inherited\.week/);
    const code = read(folder, component);
    assert.match(code, /shareNames\(this, \{ as: 'vm' \}\);\n {4}this\.inherited = injectInherited\(\);/);
    assert.doesNotMatch(code, /injectScope|Island\b|islands/);
  });

  const unsafe = {
    'an attribute on the island': [
      template,
      (text) => text.replace('[bpIsland]="islands.starCount"', '*ngIf="book" $&'),
      'island-not-replaced',
    ],
    'computed markup': [
      islands,
      (text) => text.replace('stars="book.stars"', 'stars="${path}"'),
      'island-not-replaced',
    ],
    'a template that does not parse': [template, (text) => `${text}</div>`, 'written-file-unreadable'],
    'imports from elsewhere': [
      component,
      (text) => text.replace(/imports: \[.*\]/, 'imports: shared'),
      'written-file-unreadable',
    ],
  };
  for (const [what, [file, edit, expected]] of Object.entries(unsafe)) {
    test(`leaves a screen with ${what} as it is, and says where and why`, async () => {
      const folder = releasedSite({ [file]: edit });
      const textsOfScreen = () => [template, component, islands].map((one) => read(folder, one));
      const before = textsOfScreen();
      const { code, updated } = await convert(folder, 'starCount');
      const [{ replaced, blockers }] = updated;
      assert.deepEqual([code, replaced, blockers.map((one) => one.code)], [1, 0, [expected]]);
      assert.ok(blockers[0].file.startsWith(base) && blockers[0].line > 1 && blockers[0].remedy);
      assert.deepEqual(textsOfScreen(), before);
    });
  }

  test('answers an unknown name with those that are like it, and writes nothing', async () => {
    const folder = releasedSite();
    const before = contentsOf(folder);
    const { code, stderr } = await borderpost(['migrate', '--dir', 'app', '--part', 'starCuont'], { cwd: folder });
    assert.equal(code, 2);
    assert.match(stderr, /has that name\. Perhaps you mean 'starCount'/);
    assert.deepEqual(contentsOf(folder), before);
  });
});
