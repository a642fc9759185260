import assert from 'node:assert/strict';
import { test } from 'node:test';
import { migrate, read, writeSite } from './migrate-support.js';
import { writeApp } from './support.js';

const answer = (url, data, status = 200) => ({
  request: { method: 'GET', url: `http://localhost${url}` },
  response: { status, content: { text: typeof data === 'string' ? data : JSON.stringify(data) } },
});
const recordingOf = (...entries) => ({ 'data.har': JSON.stringify({ log: { entries } }) });
const bare = (text) => text.replace(/\s+/g, ' ');

test("a recording gives types for the server's data, and removes no guard", async () => {
  const folder = writeSite(
    `.config(($stateProvider) => $stateProvider.state('a', {
      template: '<p>{{ loan.book.title }}</p>',
      controller($scope, $http) { $http.get('/api/loans/1').then((response) => ($scope.loan = response.data)); },
    }));`,
    recordingOf(
      answer('/api/loans/1', { book: { title: 'Emma' }, due: null }),
      answer('/api/loans/2?full', { book: { title: 'Kim' }, due: 3, notes: { 'ada@example.org': true } }),
      answer('/api/loans/3', { error: 'Gone' }, 404),
      answer('/index.html', '<p>'),
    ),
  );
  await migrate(folder, 'a', '--recording', 'data.har');
  const types = read(folder, 'angular-side/server-data.d.ts');
  assert.equal(
    bare(types.slice(types.indexOf('/**'))),
    '/** GET /api/loans/:id */ export interface GetLoansById { book: { title: string; }; due: number | null; notes?: Record<string, boolean>; } ',
  );
  assert.match(read(folder, 'angular-side/a.screen.html'), /loan\?\.book\?\.title \| bpText/);

  const edited = types.replace('GetLoansById', 'Loan');
  const later = recordingOf(answer('/api/loans/1', {}), answer('/api/shelves', [{ id: 1 }]));
  writeApp({ 'angular-side/server-data.d.ts': edited, ...later }, folder);
  await migrate(folder, '--recording', 'data.har');
  assert.equal(
    bare(read(folder, 'angular-side/server-data.d.ts')),
    `${bare(edited)}/** GET /api/shelves */ export type GetShelves = GetShelvesItem[]; export interface GetShelvesItem { id: number; } `,
  );
});
