import { hasInterpolation } from '../../../../syntax/template/index.js';
import type { Expression } from '../../../../syntax/template/index.js';
import { parseBinding } from '../../../analyse/template/parse.js';
import type { ElementRule } from './refuse.js';

const wordsOf = (text: unknown): string[] => (typeof text === 'string' && text.match(/\S+/g)) || [];

/** The classes that an expression spells out. */
function spelledIn(node: Expression): string[] {
  switch (node.type) {
    case 'literal':
      return wordsOf(node.value);
    case 'object':
      return node.properties.flatMap(({ key }) => wordsOf(key));
    case 'array':
      return node.items.flatMap(spelledIn);
    case 'conditional':
      return [node.then, node.otherwise].flatMap(spelledIn);
    case 'binary':
      return node.operator === '&&' || node.operator === '||' ? [node.left, node.right].flatMap(spelledIn) : [];
    default:
      return [];
  }
}

/** The classes that an expression gives whatever the data. */
function constantIn(node: Expression): string[] {
  if (node.type === 'literal') return wordsOf(node.value);
  if (node.type === 'array') return node.items.flatMap(constantIn);
  return node.type === 'conditional'
    ? constantIn(node.then).filter((name) => constantIn(node.otherwise).includes(name))
    : [];
}

function toggledBy(expression = ''): string[] {
  if (!expression.trim()) return [];
  const { node } = parseBinding(expression);
  return spelledIn(node).filter((name) => !constantIn(node).includes(name));
}

/**
 * In AngularJS the last to add or remove a class wins, so a directive can take away one that `class` gave.
 * In Angular each source of classes has a fixed rank.
 */
export const refuseContestedClasses: ElementRule = (candidate) => {
  const sources = [
    { key: 'class', name: 'class', classes: wordsOf(candidate.textOf('class')?.replace(/\{\{.*?\}\}/gs, '{}')) },
    { key: 'ngClass', name: 'ng-class', classes: toggledBy(candidate.textOf('ngClass')) },
    { key: 'uiSrefActive', name: 'ui-sref-active', classes: wordsOf(candidate.textOf('uiSrefActive')) },
  ];
  for (const [index, { key, classes }] of sources.entries()) {
    for (const other of sources.slice(0, index)) {
      const twice = classes.find((name) => other.classes.includes(name));
      if (twice) return candidate.refuse(key, 'class-contested', other.name, twice);
    }
  }
  return undefined;
};

export const refuseRivals: ElementRule = (candidate) => {
  if (candidate.textOf('ngStyle')?.trim() && hasInterpolation(candidate.textOf('style') ?? ''))
    return candidate.refuse('ngStyle', 'attributes-compete', 'style');
  return candidate.has('ngShow') && candidate.has('ngHide')
    ? candidate.refuse('ngShow', 'attributes-compete', 'ng-hide')
    : undefined;
};
