import { hasInterpolation } from '../../../../syntax/template/index.js';
import { toggledBy, wordsOf } from '../../../analyse/template/classes.js';
import type { ElementRule } from './refuse.js';

/**
 * In AngularJS the last to add or remove a class wins, so a directive can take away one that `class` gave.
 * In Angular each source of classes has a fixed rank. That can be made up for only beside a `class` that never changes.
 */
export const refuseContestedClasses: ElementRule = (candidate) => {
  const written = candidate.textOf('class') ?? '';
  const sources = [
    {
      key: 'class',
      name: 'class',
      classes: hasInterpolation(written) ? wordsOf(written.replace(/\{\{.*?\}\}/gs, '{}')) : [],
    },
    { key: 'ngClass', name: 'ng-class', classes: toggledBy(candidate.textOf('ngClass')) },
    { key: 'uiSrefActive', name: 'ui-sref-active', classes: wordsOf(candidate.textOf('uiSrefActive')) },
    { key: 'uiSrefActiveEq', name: 'ui-sref-active-eq', classes: wordsOf(candidate.textOf('uiSrefActiveEq')) },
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
