import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { writtenSideOf, tiesOfWrittenScreens } from '../../dist/esm/cli/convert/ties/written.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { inRoot } from '../../scripts/lib/project.js';
import { appWith, states } from './check-support.js';

const entry = (settings = '{}') => `import { angularSide, provideFilters } from 'borderpost/angular';
export default angularSide(${settings});
export const A = () => import('./a.screen');`;

const screen = (imports, body) => `import { Component, inject } from '@angular/core';
${imports}
@Component({ templateUrl: './a.html' })
export class A {
${body}
}`;

const listed = (ties) => ties.map(({ code, name, file, line }) => `${code} ${name} ${file}:${line}`);

/** The ties of the state `a`, given the files of the Angular side. */
function tiesOf(files, legacy = '') {
  const side = Object.entries({ 'index.ts': entry(), 'a.html': '<p>A</p>', ...files });
  const app = scanApp(
    appWith({
      'a.js': `${states(`.state('a', { screen: 'A' })`)}\n${legacy}`,
      ...Object.fromEntries(side.map(([file, text]) => [`angular-side/${file}`, text])),
    }),
  );
  return listed(tiesOfWrittenScreens(app, app.states[0])).map((line) => line.replaceAll('angular-side/', ''));
}

describe('the ties of code on the Angular side', () => {
  it('are found under any local name, and through the files that it imports', () => {
    const imports = `import { injectScope as take } from 'borderpost/angular'; import * as bp from 'borderpost/angular'; import { API } from './all'; import { clone } from './clone';`;
    const body = `scope = take();\napi = inject(API);\nlog = bp.injectLegacy('$log');\ncopy = clone;`;
    const files = {
      'a.screen.ts': screen(imports, body),
      'all.ts': `export * from './tokens';`,
      'tokens.ts': `import { legacyToken } from 'borderpost/angular';
        export const API = legacyToken<any>('api');\nexport const IDLE = legacyToken('idle');`,
      'clone.ts': `declare const angular: any;\nexport const clone = (one) => angular.copy(one);`,
    };
    assert.deepEqual(tiesOf(files), [
      'tie-inject-scope injectScope a.screen.ts:5',
      'tie-service api a.screen.ts:6',
      'tie-token $log a.screen.ts:7',
      'tie-global angular.copy clone.ts:2',
    ]);
  });

  it('are none where only a comment, a type, an idle import or a name of its own is left', () => {
    const imports = `import { BpIsland, injectScope } from 'borderpost/angular'; import { IScope } from 'angular'; import { Old } from './old';`;
    const body = `// injectScope()\nold?: Old;\nrun(scope: IScope, injectLegacy: any) { const angular = {}; injectLegacy(angular); }`;
    const files = {
      'a.screen.ts': screen(imports, body),
      'a.html': '<!-- <p [bpIsland]="islands.a"></p> --><p>bpFilter</p>',
      'old.ts': `export class Old {}\nangular.module('app');`,
    };
    assert.deepEqual(tiesOf(files), []);
  });

  it('hold each island and each filter of a template, but for one that Angular is given', () => {
    const files = {
      'index.ts': entry('{ providers: [provideFilters({ given: GIVEN })] }'),
      'a.screen.ts': screen(`import { islands } from './a.islands';`, 'islands = islands;'),
      'a.islands.ts': 'export const islands = { pager: `<pager></pager>`, pager2: `<pager small></pager>` };',
      'a.html': `<i [bpIsland]="islands.pager"></i>\n@if (a) { <i [bpIsland]="islands.pager2"></i> }
        <i bpAttach="uib-tooltip"></i>\n{{ a | bpFilter: 'ago' | bpFilter: 'given' }}`,
    };
    assert.deepEqual(tiesOf(files, `angular.module('app').component('pager', {});`), [
      'tie-island pager a.html:1',
      'tie-island pager a.html:2',
      'tie-filter ago a.html:4',
      'tie-island bpAttach a.html:3',
    ]);
  });

  it('hold what the free helpers cannot do without AngularJS', () => {
    const imports = `import { BP_HTTP, injectEvents, injectInherited } from 'borderpost/angular';`;
    const body = `http = inject(BP_HTTP); names = injectInherited(); events = injectEvents();
      a = this.http.jsonp('/a');\nb = this.names.$eval('b') + this.names.c;\nd = this.events.on('$locationChangeSuccess', f);`;
    assert.deepEqual(tiesOf({ 'a.screen.ts': screen(imports, body) }).sort(), [
      'tie-event $locationChangeSuccess a.screen.ts:8',
      'tie-scope this.names.$eval a.screen.ts:7',
      'tie-service $http.jsonp a.screen.ts:6',
    ]);
  });

  it('count a file that cannot be read as one', () => {
    assert.deepEqual(tiesOf({ 'a.screen.ts': '\nexport class {{' }), ['tie-unread a.screen.ts a.screen.ts:2']);
    const files = { 'a.screen.ts': screen('', ''), 'a.html': '\n<p [bpIsland]="a b"></p>' };
    assert.deepEqual(tiesOf(files), ['tie-unread a.html a.html:2']);
  });

  it('are found in what the released converter wrote', () => {
    const folder = inRoot('test/samples/released/angular-side');
    const side = writtenSideOf(scanApp(inRoot('test/samples/released/app/released-island-slots')));
    const namesIn = (name) => side.tiesOf([`${folder}/${name}/${name}.screen.ts`]).map((tie) => tie.name);
    assert.deepEqual(namesIn('released-island-slots'), ['injectScope', 'review-box', 'star-count', 'star-glow']);
    assert.ok(namesIn('released-translate').includes('$translate'));
  });
});
