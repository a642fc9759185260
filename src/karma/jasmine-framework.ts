import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Tools } from './tools.js';

/** karma-jasmine loads a jasmine-core 4 of its own, whatever the project has. This puts the project's under its adapter. */
export function jasmineFramework(tools: Tools): (files: object[]) => void {
  const core = path.dirname(tools.locate('jasmine-core'));
  const adapter = path.dirname(tools.locate('karma-jasmine'));
  const { version } = JSON.parse(readFileSync(path.join(core, '../package.json'), 'utf8')) as { version: string };
  const bootsItself = parseInt(version) >= 7;
  const scripts = [
    path.join(core, 'jasmine-core/jasmine.js'),
    ...(bootsItself ? [] : [path.join(adapter, 'boot.js')]),
    path.join(adapter, 'adapter.js'),
  ];
  const addScripts = (files: object[]): void =>
    void files.unshift(...scripts.map((pattern) => ({ pattern, included: true, served: true, watched: false })));
  return Object.assign(addScripts, { $inject: ['config.files'] });
}
