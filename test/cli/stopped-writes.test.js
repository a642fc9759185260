import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { asOneWrite, write } from '../../dist/esm/cli/commands/migrate/run-migrate.js';
import { mendWrites } from '../../dist/esm/cli/workspace/journal.js';
import { readTextFile } from '../../dist/esm/cli/workspace/text-file.js';
import { inRoot } from '../../scripts/lib/project.js';
import { contentsOf } from './migrate-support.js';
import { writeApp } from './support.js';

const before = { 'a.js': 'old', 'b.js': 'old' };
const after = { 'a.js': 'new', 'b.js': 'new', 'more/c.js': 'new' };
const urlOf = (name) => JSON.stringify(pathToFileURL(inRoot(`dist/esm/cli/workspace/${name}.js`)));

/** Writes `after` in a process that sends itself the signal after so many calls of a function of `fs`. */
function stopped(signal, method, calls) {
  const folder = writeApp(before);
  chmodSync(path.join(folder, 'b.js'), 0o755);
  const code = `import fs from 'node:fs';
    import { applyChanges } from ${urlOf('changes')};
    import { readTextFile } from ${urlOf('text-file')};
    const real = fs.${method};
    let left = ${calls};
    fs.${method} = (...all) => { real(...all); if (!--left) process.kill(process.pid, '${signal}'); };
    const change = (file) => ({ file, before: fs.existsSync(file) ? readTextFile(file) : undefined, text: 'new' });
    applyChanges(${JSON.stringify(Object.keys(after).map((file) => path.join(folder, file)))}.map(change), '.');`;
  assert.equal(spawnSync(process.execPath, ['--input-type=module', '-e', code], { cwd: folder }).signal, signal);
  return folder;
}

describe('a write that is stopped', { skip: process.platform === 'win32' }, () => {
  it('ends before an interrupt takes effect', () => {
    assert.deepEqual(contentsOf(stopped('SIGINT', 'renameSync', 2)), after);
  });

  it('is dropped by the next run if no file was replaced, and else finished', () => {
    const [early, late] = [stopped('SIGKILL', 'writeFileSync', 3), stopped('SIGKILL', 'renameSync', 2)];
    assert.deepEqual([contentsOf(late)['a.js'], contentsOf(late)['b.js']], ['new', 'old']);
    for (const folder of [early, late]) mendWrites(folder);
    assert.deepEqual([contentsOf(early), contentsOf(late)], [before, after]);
    assert.equal(statSync(path.join(late, 'b.js')).mode & 0o777, 0o755);
  });

  it('is not finished over an edit that was made since', () => {
    const folder = stopped('SIGKILL', 'renameSync', 2);
    writeFileSync(path.join(folder, 'b.js'), 'mine');
    assert.throws(() => mendWrites(folder), /b\.js has changed since/);
    assert.equal(contentsOf(folder)['b.js'], 'mine');
  });
});

it("migrate's earlier steps are taken back when a later one fails", async (t) => {
  t.mock.method(process.stderr, 'write', () => true);
  const root = writeApp({ 'a.js': 'old\r\n' });
  const [file, made] = ['a.js', 'b.js'].map((name) => path.join(root, name));
  const run = asOneWrite({ dir: root }, (options) => {
    write({ root }, [{ file: made, text: 'one' }], options);
    for (const one of [file, made]) write({ root }, [{ file: one, before: readTextFile(one), text: 'two\n' }], options);
    write({ root }, [{ file, text: 'three' }], options);
  });
  await assert.rejects(run, /exists already/);
  assert.deepEqual(contentsOf(root), { 'a.js': 'old\r\n' });
});
