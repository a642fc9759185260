import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { inRoot } from '../../scripts/lib/project.js';
import { pages } from './pages.js';

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const links = pages.flatMap(({ file, prose }) =>
  [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, target, anchor]) => ({
    from: file,
    to: target ? path.posix.join(path.posix.dirname(file), target) : file,
    anchor,
  })),
);

test('each link leads to a file and a heading that exist', () => {
  const leads = ({ to, anchor }) => {
    const headings = pages.find(({ file }) => file === to)?.prose.match(/(?<=^#+ ).*/gm) ?? [];
    return existsSync(inRoot(to)) && (!anchor || headings.map(anchorOf).includes(anchor));
  };
  assert.ok(links.length > pages.length);
  assert.deepEqual(
    links.filter((link) => !leads(link)),
    [],
  );
});

test('the README lists every page', () => {
  const listed = ['README.md', ...links.filter(({ from }) => from === 'README.md').map(({ to }) => to)];
  assert.deepEqual(
    pages.map(({ file }) => file).filter((file) => !listed.includes(file)),
    [],
  );
});
