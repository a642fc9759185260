import { existsSync } from 'node:fs';
import path from 'node:path';
import { isRoot } from '../../model/ancestry.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { readTextFile } from '../../workspace/text-file.js';
import { kebabCase, pascalCase } from '../../syntax/names.js';
import type { ViewSource } from '../read/view.js';

/** All paths are absolute. */
export interface ScreenFiles {
  className: string;
  selector: string;
  component: string;
  template: string;
  islands: string;
}

export function filesFor(folder: string, name: string, suffix = 'screen'): ScreenFiles {
  const base = path.join(folder, kebabCase(name));
  return {
    className: pascalCase(name) + pascalCase(suffix),
    selector: `app-${kebabCase(name)
      .replace(/^app-/, '')
      .replace(/[^a-z\d-]/g, 'x')}-${suffix}`,
    component: `${base}.${suffix}.ts`,
    template: `${base}.${suffix}.html`,
    islands: `${base}${suffix === 'screen' ? '' : `.${suffix}`}.islands.ts`,
  };
}

/** From the shortest name to the one that no other view can have. */
function namesFor({ state, view, component, template }: ViewSource): string[] {
  if (isRoot(state)) return ['page'];
  const [folder = '', file = ''] = `/${template.file}`.split('/').slice(-2);
  const ofFile = file.replace(/(\.(tpl|tmpl|template|view|component))?\.\w+$/, '');
  const isGeneric = /^(index|main|list|detail|details|edit|view|template|actionbar)$/.test(ofFile) && !!folder;
  const own =
    component?.name ?? (template.origin === 'file' ? (isGeneric ? '' : ofFile) : state.name.split('.').at(-1));
  const ofView = state.views.length > 1 ? ` ${view.name.split('@')[0]}` : '';
  return [...(own ? [own] : []), state.name + ofView];
}

/** Gives each screen a name that no file and no export of the Angular side has yet. */
export function screenNamer(root: string, side: AngularSide): (source: ViewSource) => ScreenFiles {
  const exported = existsSync(side.entry) ? readTextFile(side.entry).text : '';
  const taken = new Set<string>(exported.match(/[\w$]+/g));
  return (source) => {
    const folder = side.folderFor(
      path.join(
        root,
        source.template.origin === 'file' ? source.template.file : (source.component ?? source.view).file,
      ),
    );
    const names = namesFor(source);
    for (let count = 0; ; count++) {
      const files = filesFor(folder, names[count] ?? `${names.at(-1)} ${count - names.length + 2}`);
      const paths = [files.component, files.template, files.islands];
      if (taken.has(files.className) || paths.some((file) => taken.has(file) || existsSync(file))) continue;
      for (const name of [files.className, ...paths]) taken.add(name);
      return files;
    }
  };
}

/** Gives each part a class name that is not in `taken`, and files that are free. It is the same each time for one `key`. */
export function partNamer(root: string, side: AngularSide, taken: Set<string>) {
  const given = new Map<string, ScreenFiles>();
  return (key: string, legacyFile: string, name: string, suffix: string): ScreenFiles => {
    for (let count = 1; !given.has(key); count++) {
      const files = filesFor(
        side.folderFor(path.join(root, legacyFile)),
        count > 1 ? `${name} ${count}` : name,
        suffix,
      );
      if (taken.has(files.className) || [files.component, files.template, files.islands].some(existsSync)) continue;
      taken.add(files.className);
      given.set(key, files);
    }
    return given.get(key) as ScreenFiles;
  };
}
