// The templates of the components in a script of the Angular side, and their ties.
import path from 'node:path';
import type { Node, ObjectExpression } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import { placeOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { dashed, elementsIn, parseHtml } from '../../syntax/template/index.js';
import { closest, keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { lineFinder } from '../../workspace/lines.js';
import type { Place } from '../../workspace/lines.js';
import { UnreadableFile } from '../../workspace/unreadable-file.js';
import { requireAngularCompiler } from '../check/angular-compiler.js';
import { tie } from '../decide/tie.js';
import { successorTwinOf } from '../read/successors.js';
import type { Tie } from '../decide/ties.js';
import { literalTextOf } from '../read/directive-element.js';
import { UnsafeEdit, WrittenFile } from '../update/written-file.js';
import { islandsExport } from '../update/written-islands.js';
import { WrittenTemplate } from '../update/written-template.js';
import type { Sources } from './sources.js';

/** Its place is where its text starts. */
export interface ComponentTemplate extends Place {
  text: string | { reason: string };
  /** The key in the decorator. */
  node: Node;
}

const islandSelectors = ['bpIsland', 'bpAttach'];

const valueIn = (object: ObjectExpression, key: string): Node | undefined => {
  const property = object.properties.find((one) => keyOf(one) === key);
  return property?.type === 'ObjectProperty' ? unwrap(property.value) : undefined;
};

export function templatesOf({ calls }: Script, sources: Sources): ComponentTemplate[] {
  return calls.flatMap((call): ComponentTemplate[] => {
    const [settings] = call.arguments;
    if (parentOf(call)?.type !== 'Decorator' || settings?.type !== 'ObjectExpression') return [];
    const [url, inline] = [valueIn(settings, 'templateUrl'), valueIn(settings, 'template')];
    const node = url ?? inline;
    if (!node) return [];
    const written = sources.valueOf(node) ?? node;
    const text = literalTextOf(written) ?? { reason: 'its template is computed' };
    if (!url || typeof text !== 'string') return [{ ...placeOf(written), text, node }];
    const file = path.resolve(path.dirname(sources.pathOf(node)), text);
    const read = sources.textOf(file);
    return [{ file: sources.nameOf(file), line: 1, text: read instanceof UnreadableFile ? read : read.text, node }];
  });
}

export const unreadTie = (place: Place, reason: string): Tie => ({
  ...diagnose('tie-unread', place, reason),
  name: place.file,
});

/** The markup of a component's islands, by their keys. */
function islandsBeside(node: Node, sources: Sources): ObjectExpression | undefined {
  const component = closest(node, (one) => one.type === 'ClassDeclaration');
  const field = component?.body.body.find((member) => keyOf(member) === islandsExport);
  const value = field?.type === 'ClassProperty' && field.value ? unwrap(field.value) : undefined;
  const table = value && (sources.valueOf(value) ?? value);
  return table?.type === 'ObjectExpression' ? table : undefined;
}

/** An island is named for the app's own directives in it, or else for the directive that its key comes from. */
function islandTies(app: App, place: Place, key: string, markup = ''): Tie[] {
  const keys = [...elementsIn(parseHtml(markup))].flatMap((one) => [one.key, ...one.attributes.map(({ key }) => key)]);
  const own = [...new Set(keys)].filter((one) =>
    app.registrations.some(({ name, directive }) => directive && name === one),
  );
  if (!own.length) return [tie('tie-island', place, dashed(keys.includes(key) ? key : key.replace(/\d+$/, '')))];
  return own.map((part) => ({
    ...tie('tie-island', place, dashed(part)),
    remedy: `Convert it with 'borderpost migrate --part ${part}', or write its markup in Angular`,
  }));
}

export function tiesOfComponent(app: App, template: ComponentTemplate, sources: Sources): Tie[] {
  const { file, line, text, node } = template;
  if (typeof text !== 'string') return [unreadTie({ file, line }, text.reason)];
  // Angular's parser is slow to load, and most templates do not need it.
  if (![...islandSelectors, 'bpFilter', 'bpTranslate'].some((word) => text.includes(word))) return [];
  // The successor's providers serve the helpers that earlier runs wrote too.
  const hasSuccessor = (name: string): boolean => !!successorTwinOf(app, { usedAs: 'filter', name });
  const lineAt = lineFinder(text);
  const placeAt = (offset: number): Place => ({ file, line: line + lineAt(offset) - 1 });
  let read: WrittenTemplate;
  try {
    read = new WrittenTemplate(requireAngularCompiler(), new WrittenFile(file, text), islandsExport);
  } catch (error) {
    if (!(error instanceof UnsafeEdit)) throw error;
    return [unreadTie({ file, line: line + error.diagnostic.line - 1 }, "it is no template of Angular's")];
  }
  const table = islandsBeside(node, sources);
  const markupOf = (key: string): string | undefined => literalTextOf(table && valueIn(table, key));
  const named = new Set([...read.islands.map(({ start }) => start), ...read.filters.map(({ start }) => start)]);
  const others = read.legacyUses.filter(({ start }) => !named.has(start));
  return [
    ...read.islands.flatMap(({ name, start }) => islandTies(app, placeAt(start), name, markupOf(name))),
    ...read.filters
      .filter(({ name }) => !hasSuccessor(name))
      .map(({ name, start }) => tie('tie-filter', placeAt(start), name)),
    ...others.flatMap(({ selector, start }) => {
      if (selector === 'bpTranslate')
        return hasSuccessor('translate') ? [] : tie('tie-service', placeAt(start), '$translate');
      return tie(selector === 'bpFilter' ? 'tie-filter' : 'tie-island', placeAt(start), selector);
    }),
  ];
}
