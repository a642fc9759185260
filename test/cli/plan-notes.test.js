import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { format } from 'prettier';
import { applyNoteChanges, noteChanges } from '../../dist/esm/cli/plan/notes-folder.js';
import { own, planned, planOf } from './plan-support.js';
import { writeApp } from './support.js';

const nothing = { writes: [], removals: [] };

function notesFolder(files = {}) {
  const folder = writeApp(files);
  const at = (file) => path.join(folder, file);
  const changes = (...states) => noteChanges(planOf(states), { app: at('../src') }, folder);
  const read = (file) => readFileSync(at(file), 'utf8');
  return {
    at,
    changes,
    read,
    write: (...states) => applyNoteChanges(changes(...states)),
    edit: (file, change) => writeFileSync(at(file), change(read(file))),
  };
}

describe('the notes', () => {
  const note = 'screens/cart.md';
  const cart = planned('cart', { uses: [own('service', '$a_b*')] });
  const longer = planned('cart', { lines: 999 });

  it('keep what was written above, below and inside the generated part', () => {
    const notes = notesFolder();
    notes.write(cart);
    notes.edit(note, (text) => `Owner: Kim\n\n${text.replace('## Services', 'Ask first.\n\n$&')}\nMind the VAT.\n`);
    notes.write(longer);
    assert.match(notes.read(note), /^Owner: Kim\n[^]*999 lines[^]*borderpost:end[^]*Mind the VAT\.[^]*Ask first\./);
    assert.deepEqual(notes.changes(longer), nothing);
  });

  it('keep the text of a file that was there before, and of one that lost a marker', () => {
    for (const marker of [/^<!-- borderpost:begin.*/m, /^<!-- borderpost:end.*/m]) {
      const notes = notesFolder({ 'README.md': 'Our plan.\n' });
      notes.write(cart);
      notes.edit(note, (text) => `${text.replace(marker, '')}Mine.\n`);
      notes.write(longer);
      assert.match(notes.read('README.md'), /borderpost:end.*\n\nOur plan\.\n$/);
      assert.match(notes.read(note), /999 lines[^]*Mine\./);
      assert.deepEqual(notes.changes(longer), nothing);
    }
  });

  it('are current after a formatter and a CRLF checkout, and keep those line ends', async () => {
    const notes = notesFolder();
    notes.write(cart);
    for (const file of ['README.md', note]) {
      writeFileSync(notes.at(file), await format(notes.read(file), { parser: 'markdown' }));
    }
    for (const file of ['README.md', note, 'map.html', 'source.json']) {
      notes.edit(file, (text) => text.replaceAll('\n', '\r\n'));
    }
    assert.deepEqual(notes.changes(cart), nothing);
    notes.write(longer);
    assert.doesNotMatch(notes.read(note), /[^\r]\n|Moved here/);
  });

  it('go with their screen, unless someone wrote in them', () => {
    const notes = notesFolder({ 'screens/ideas.md': 'Ideas.' });
    notes.write(cart, planned('old', {}));
    notes.edit(note, (text) => `${text}Mine.\n`);
    notes.write();
    assert.deepEqual(readdirSync(notes.at('screens')), ['cart.md', 'ideas.md']);
    assert.match(notes.read(note), /No longer a screen[^]*Mine\./);
    notes.write(cart);
    assert.match(notes.read(note), /# cart[^]*Mine\./);
  });

  it('get names that every file system takes, inside their folder', () => {
    const notes = notesFolder();
    const names = ['../up', 'a:b', 'a/b', 'CON', 'Cart', 'cart', 'é'.repeat(300)];
    notes.write(...names.map((name) => planned(name, {})));
    const files = readdirSync(notes.at('screens'));
    assert.equal(new Set(files.map((file) => file.toLowerCase())).size, names.length);
    for (const file of files) assert.match(file, /^(?!con\.)\w[\w.-]{0,120}\.md$/i);
  });

  it("keep the app's text as text", () => {
    const notes = notesFolder();
    const odd = '<b>[x](y)|`z`\n<!-- borderpost:end -->\n# Heading';
    const state = planned('cart', { uses: [own('service', odd)], blockers: [{ file: odd, line: 1, text: odd }] });
    notes.write(state);
    assert.doesNotMatch(notes.read(note), /<b>|\[x\]\(y\)|^# Heading/m);
    assert.deepEqual(notes.changes(state), nothing);
  });

  it('count the screens that share an obstacle, and list dialogs apart', () => {
    const notes = notesFolder();
    const stuck = (name, ...texts) =>
      planned(name, { islands: texts.map((text) => ({ file: 'a.html', line: 1, text })) });
    notes.write(
      stuck('a', 'Stars.', 'Stars.', 'Map.'),
      stuck('b', 'Stars.'),
      planned('ask', undefined, { kind: 'dialog' }),
    );
    assert.match(
      notes.read('README.md'),
      /0 of 2 screens[^]*--- \|\n\| 2 \| Stars\. \|\n\n## States that open a dialog[^]*- `ask` in /,
    );
  });

  it('open in format 1', () => {
    const stored = `<!-- borderpost:begin format=1 sum=ba7816bf -->\n\nabc\n\n<!-- borderpost:end -->\n\nMine.\n`;
    const notes = notesFolder({ [note]: stored, 'source.json': '{ "formatVersion": 1, "app": "../src" }' });
    notes.write(cart);
    assert.match(notes.read(note), /# cart[^]*-->\n\nMine\.\n$/);
  });

  it('are left alone where a file is of a later format, or of another kind', () => {
    for (const [file, text, reason] of [
      [note, '<!-- borderpost:begin format=2 -->\n', /format 2.*Update Borderpost/],
      ['source.json', '{ "formatVersion": 2 }', /format 2.*Update Borderpost/],
      ['source.json', '[]', /not as borderpost plan wrote it/],
      ['map.html', '<p>Our office</p>', /another file has that name/],
    ]) {
      const notes = notesFolder({ [file]: text });
      assert.throws(() => notes.write(cart), reason);
      assert.deepEqual([notes.read(file), existsSync(notes.at('README.md'))], [text, false]);
    }
  });
});
