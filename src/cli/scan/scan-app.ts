import path from 'node:path';
import { findFiles, isScriptFile } from '../source/find-files.js';
import { parseScript, placeOf } from '../source/script.js';
import { readTextFile } from '../source/text-file.js';
import { keyOf } from '../source/tree.js';
import { Unknown } from './data.js';
import type { App, State } from './model.js';
import type { ScanOptions } from './options.js';

/** Reads an app without running any of it. */
export function scanApp(dir: string, options: ScanOptions = {}): App {
  const root = path.resolve(dir);
  const { files, skipped } = findFiles(root, options);
  const scripts = files.filter(isScriptFile).flatMap((file) => {
    try {
      return [parseScript(file, readTextFile(path.join(root, file)))];
    } catch {
      return [];
    }
  });
  const states = scripts.flatMap(({ calls }) =>
    calls.flatMap((call): State[] => {
      const [first, node] = call.arguments;
      if (keyOf(call.callee) !== 'state' || first?.type !== 'StringLiteral' || node?.type !== 'ObjectExpression')
        return [];
      const uses = { services: [], directives: [], filters: [], controllers: [], templates: [] };
      const parent = first.value.split('.').slice(0, -1).join('.') || null;
      const flags = { abstract: false, future: false, border: false, conditional: false, shared: false, partial: true };
      const lists = { params: [], resolves: [], lazy: [], views: [], modals: [], links: [] };
      return [
        {
          name: first.value,
          url: null,
          parent,
          ...placeOf(first),
          ...flags,
          ...lists,
          call,
          node,
          keys: new Map(),
          access: {},
          uses,
        },
      ];
    }),
  );
  const lists = {
    registrations: [],
    injectables: [],
    modules: [],
    templates: [],
    links: [],
    urlRules: [],
    ngRoutes: [],
    unresolved: [],
  };
  return {
    root,
    states,
    scripts,
    skipped,
    ...lists,
    settings: new Map(),
    libraries: new Map(),
    evaluate: (node) => new Unknown(node),
    serviceOf: () => undefined,
    functionOf: () => undefined,
  };
}
