// Classes, which several attributes of one element may set.
import { hasInterpolation } from '../../syntax/template/index.js';
import { toggledBy, wordsOf } from '../analyse/template/classes.js';
import { anyOf, choice, list, literal } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import { listedEntriesOf } from './listed-entries.js';
import type { Tag } from './tag.js';
import { isHeld } from './expressions/guarded-calls.js';

function lowerClassAttribute(tag: Tag): void {
  const ofLibraries = [...tag.rest].flatMap((attribute) => tag.lowering.analysis.libraries.classFor(attribute) ?? []);
  const own = tag.take('class');
  if (!own && !ofLibraries.length) return;
  // ui-router takes a link's classes away while it is not active.
  const ofLink = ['uiSrefActive', 'uiSrefActiveEq'].flatMap((key) => wordsOf(tag.textOf(key)));
  const written = own?.value.replace(/\s*\bng-cloak\b/, '');
  const isShared = wordsOf(written).some((name) => ofLink.includes(name));
  const source = [(isShared ? wordsOf(written).filter((name) => !ofLink.includes(name)) : written) ?? [], ofLibraries]
    .flat()
    .join(' ');
  const isBound = ['ngClass', 'ngClassOdd', 'ngClassEven'].some((key) => tag.has(key)) || tag.classes.length > 0;
  if (isBound && hasInterpolation(source)) tag.classes.push(tag.bindings.joined(source));
  else tag.set('class', source);
}

/** `ng-class-odd` counts rows from one, and `$even` from zero. */
function lowerRowClasses(tag: Tag): void {
  for (const [key, rows] of Object.entries({ ngClassOdd: '$even', ngClassEven: '$odd' })) {
    const classes = tag.takeValue(key);
    if (classes) tag.classes.push(choice(tag.bindings.value(rows), classes, literal('')));
  }
}

function lowerExpression(tag: Tag): void {
  const source = tag.take('ngClass')?.value;
  if (!source?.trim()) return;
  if (toggledBy(source).some((name) => wordsOf(tag.textOf('class')).includes(name))) {
    tag.lowering.declare('BpToggledClasses');
    return tag.bind('bpToggledClasses', tag.lowering.pipe(tag.bindings.value(source, 'list'), 'bpClasses'));
  }
  const entries = listedEntriesOf(source, /^[\w\s-]*$/)?.map(
    ([names, node]) => [names, tag.bindings.value({ node, oneTime: false }, 'truth')] as const,
  );
  // If one condition throws, AngularJS changes none of the classes.
  const failsAsOne = !!entries && entries.length > 1 && entries.some(([, condition]) => isHeld(condition));
  // A class that is bound by name would overrule the same class from any other source.
  if (!entries || failsAsOne || tag.classes.length) return void tag.classes.push(tag.bindings.value(source, 'list'));

  const conditions = new Map<string, NgValue[]>();
  for (const [names, condition] of entries) {
    for (const name of names.match(/\S+/g) ?? []) conditions.set(name, [...(conditions.get(name) ?? []), condition]);
  }
  for (const [name, values] of conditions) tag.bind(`class.${name}`, anyOf(values));
}

export function lowerNgClass(tag: Tag): void {
  lowerClassAttribute(tag);
  lowerRowClasses(tag);
  lowerExpression(tag);
  const [only, second] = tag.classes;
  if (!only) return;
  const isText = !second && only.kind === 'string';
  tag.bind('class', isText ? only : tag.lowering.pipe(second ? list(tag.classes) : only, 'bpClasses'));
}
