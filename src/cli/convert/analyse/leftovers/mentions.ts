// Every place that uses a unit, or that may, as a string with its name may.
import path from 'node:path';
import type { Node } from '@babel/types';
import { groupBy } from '../../../group-by.js';
import type { App, Directive, Template, View } from '../../../model/app.js';
import { bindingOf } from '../../../syntax/scope.js';
import { placeOf } from '../../../syntax/script.js';
import type { Script } from '../../../syntax/script.js';
import { directiveKey } from '../../../syntax/template/index.js';
import { keyOf, parentOf, walk } from '../../../syntax/tree.js';
import { accessOn, dottedNameOf, isAssigned, isMemberAccess, usesOf } from '../../../syntax/variables.js';
import type { Place } from '../../../workspace/lines.js';
import type { Unit } from './units.js';

export interface Mention extends Place {
  unit: Unit;
  /** Where it stands. One of the Angular side has neither. */
  node?: Node;
  template?: Template;
  /** It is only the name, in a string that may mean something else. */
  isGuess?: boolean;
}

/** A file of the Angular side, by its path from the app's folder. */
export type AngularFile = Script | { file: string; text: string };

export const isAmong = (angularFiles: AngularFile[], file: string | undefined): boolean =>
  angularFiles.some((one) => one.file === file);

/** As in `new InjectionToken('moneyFilter')`, where the name is only for messages. */
function describesToken(node: Node): boolean {
  const parent = parentOf(node);
  return parent?.type === 'NewExpression' && dottedNameOf(parent.callee) === 'InjectionToken';
}

const stringAt = (node: Node): string | undefined =>
  node.type === 'StringLiteral' ? node.value : node.type === 'TemplateElement' ? node.value.raw : undefined;

const isDirective = ({ registration }: Unit): boolean => !!registration?.directive;

function namesOf(unit: Unit): string[] {
  const { registration, template } = unit;
  if (template) return [template.file, ...(template.guessedFor ?? [])].map((file) => path.posix.basename(file));
  if (!registration) return [];
  const { kind, name } = registration;
  if (isDirective(unit)) return [`<${name}`, `${name}Directive`];
  return [name, ...(kind === 'controller' ? [] : [name + (kind === 'filter' ? 'Filter' : 'Provider')])];
}

/** The names that a string may stand for. Those in markup start with `<`. */
function wordsIn(text: string): string[] {
  const words = [text, ...text.split(/[\s/?#'"]+/)];
  if (!/[<|]/.test(text)) return words;
  const tokens = text.match(/[\w$:-]+/g) ?? [];
  const filters = [...text.matchAll(/\|\s*([\w$]+)/g)].map(([, name = '']) => name);
  return [...words, ...filters, ...(text.includes('<') ? tokens.map((token) => `<${directiveKey(token)}`) : [])];
}

export function findMentions(app: App, units: Unit[], angularFiles: AngularFile[]): Mention[] {
  const byName = groupBy(
    units.flatMap((unit) => namesOf(unit).map((name) => ({ name, unit }))),
    ({ name }) => name,
  );
  const named = (names: string[]): Unit[] =>
    [...new Set(names)].flatMap((name) => byName.get(name) ?? []).map(({ unit }) => unit);
  const definedBy = (node: Node | undefined): Unit[] => units.filter(({ code }) => node && code.includes(node));
  const ofTemplate = (template: Template | undefined): Unit[] =>
    units.filter((unit) => template && template.origin !== 'inline' && unit.template?.file === template.file);
  const at = (node: Node, found: Unit[], isGuess = false): Mention[] =>
    found.map((unit) => ({ unit, node, isGuess, ...placeOf(node) }));

  function inDeclaration(declaration: View | Directive): Mention[] {
    const { keys, template, controller } = declaration;
    const used =
      'kind' in declaration
        ? declaration.require.map((name) => name.replace(/^[?^]+/, ''))
        : [declaration.componentName];
    const byKey: [RegExp, Unit[]][] = [
      [/^template/, ofTemplate(template)],
      [/^controller(Provider)?$/, definedBy(controller?.injectable?.node)],
      [/^(component|require)/, named(used.map((name) => `<${name}`))],
    ];
    return [...keys].flatMap(([key, { node }]) => at(node, byKey.find(([keys]) => keys.test(key))?.[1] ?? []));
  }

  function inTemplate(template: Template): Mention[] {
    const { directives, filters, controllers, includes, text } = template;
    const uses = [
      ...directives.map((use) => [use, named([`<${use.name}`])] as const),
      ...[...filters, ...controllers].map((use) => [use, named([use.name])] as const),
      ...includes.map((use) => [use, ofTemplate(use.template)] as const),
    ];
    const mayBeInText = (unit: Unit): boolean =>
      !!unit.template ||
      unit.registration?.kind === 'controller' ||
      /[CM]/.test(unit.registration?.directive?.restrict ?? '');
    return [
      ...uses.flatMap(([{ file, line }, found]) => found.map((unit) => ({ unit, template, file, line }))),
      ...named(wordsIn(text))
        .filter(mayBeInText)
        .map((unit) => ({ unit, template, file: template.file, line: template.line, isGuess: true })),
    ];
  }

  function inScript({ ast }: Script, isLegacy: boolean): Mention[] {
    const found: Mention[] = [];
    walk(ast.program, (node) => {
      const key = keyOf(node.type === 'AssignmentExpression' ? node.left : node);
      if (isLegacy && node.type === 'ImportDeclaration') {
        const files = named([path.posix.basename(node.source.value)]).filter(({ template }) => template);
        const uses = node.specifiers.flatMap(({ local }) => bindingOf(local) ?? []).flatMap(usesOf);
        found.push(...(uses.length ? uses : [node]).flatMap((use) => at(use, files)));
      }
      // A legacy import is used where its variable is, and the scan has read each annotation.
      if (isLegacy ? node.type === 'ImportDeclaration' || key === '$inject' : node.type === 'Decorator') return false;
      const text = stringAt(node);
      if (text && !describesToken(node)) found.push(...at(node, named(wordsIn(text)), isLegacy));
      const isBorrowed = isMemberAccess(node) && /^(call|apply|prototype)$/.test(key ?? '');
      const base = 'superClass' in node ? node.superClass : isBorrowed && node.object;
      if (isLegacy && base && !(key === 'prototype' && isExtended(node)))
        found.push(...at(base, definedBy(app.functionOf(base))));
    });
    return isLegacy ? found : found.map((mention) => ({ ...mention, node: undefined }));
  }

  /** An Angular template names a legacy filter or a file in a string. */
  const inAngularTemplate = (file: string, text: string): Mention[] =>
    text.split('\n').flatMap((row, index) =>
      named([...row.matchAll(/'([^']*)'/g)].flatMap(([, word = '']) => wordsIn(word))).map((unit) => ({
        unit,
        file,
        line: index + 1,
      })),
    );

  const declarations = [
    ...app.states.flatMap(({ views }) => views),
    ...app.dialogs,
    ...app.registrations.flatMap(({ directive }) => directive ?? []),
  ];
  return [
    ...declarations.flatMap(inDeclaration),
    ...app.injectables.flatMap(({ node, injections }) => at(node, named(injections.map(({ name }) => name)))),
    ...app.templates
      .filter(({ origin, file }) => origin === 'file' && !isAmong(angularFiles, file))
      .flatMap(inTemplate),
    ...angularFiles.flatMap((one) => ('ast' in one ? inScript(one, false) : inAngularTemplate(one.file, one.text))),
    ...app.scripts.filter(({ file }) => !isAmong(angularFiles, file)).flatMap((one) => inScript(one, true)),
  ];
}

/** As in `Name.prototype.method = …`, which is a part of `Name`. */
function isExtended(prototype: Node): boolean {
  const access = accessOn(prototype);
  return isAssigned(prototype) || (!!access && isAssigned(access));
}
