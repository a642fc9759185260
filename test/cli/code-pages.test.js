import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { migrate, read, writeSite } from './migrate-support.js';

// The second byte of 表 is a backslash.
for (const [charset, word] of [
  ['windows-1251', 'Привет'],
  ['Shift_JIS', '表'],
  ['gb2312', '订单'],
  ['iso-8859-2', 'Łódź'],
  ['iso-8859-1', 'Café'],
]) {
  test(`text under a page in ${charset} reaches the screen whole, and the edited script stays in it`, async () => {
    const script = `angular.module('site', ['ui.router']).config(function ($stateProvider) {
      $stateProvider.state('home', { templateUrl: 'home.html', controller: function ($scope) { $scope.word = '${word}'; } });
    });`;
    const folder = writeSite('', {
      'public/index.html': `<meta http-equiv="Content-Type" content="text/html; charset=${charset}">`,
      'app/app.js': iconv.encode(script, charset),
      'app/home.html': iconv.encode(`<h1>${word}</h1> {{ word }}`, charset),
    });
    const [{ files }] = (await migrate(folder, 'home')).screens;
    for (const ending of ['.ts', '.html']) {
      const text = read(
        folder,
        files.find((file) => file.endsWith(ending)),
      );
      assert.ok(text.includes(word), text);
    }
    assert.match(
      iconv.decode(readFileSync(path.join(folder, 'app/app.js')), charset),
      new RegExp(`'${word}'[^]*screen:`),
    );
  });
}
