// Classes and styles, which several attributes of one element may set.
import { dashed, hasInterpolation } from '../../../syntax/template/index.js';
import type { Expression, HtmlAttribute } from '../../../syntax/template/index.js';
import { bindingCode, joinedCode, parseBinding, through } from '../expressions/bindings.js';
import { anyOf, choice, levels, listCode, negated, stringCode } from '../expressions/code.js';
import type { Code } from '../expressions/code.js';
import { Printer } from '../expressions/printer.js';
import { refuseContestedClasses } from './contested-classes.js';
import { layoutClassOf } from './material-layout.js';
import type { Tag } from './tag.js';

/** The entries of an object literal whose keys all match. */
function entriesOf({ value }: HtmlAttribute, keys: RegExp): [string, Expression][] | undefined {
  const { node, oneTime } = parseBinding(value);
  if (node.type !== 'object' || oneTime) return undefined;
  const isPlain = node.properties.every(({ key }) => typeof key === 'string' && keys.test(key));
  return isPlain ? [...new Map(node.properties.map(({ key, value: entry }) => [key as string, entry]))] : undefined;
}

function convertNgClass(tag: Tag): void {
  const attribute = tag.take('ngClass');
  if (!attribute?.value.trim()) return;
  const entries = entriesOf(attribute, /^[\w\s-]*$/);
  // A class that is bound by name would overrule the same class from any other source.
  if (!entries || tag.classes.length) return void tag.classes.push(bindingCode(tag.frame, attribute, 'list'));
  const printer = new Printer(tag.frame, attribute.line);
  const conditions = new Map<string, Code[]>();
  for (const [names, node] of entries) {
    for (const name of names.match(/\S+/g) ?? [])
      conditions.set(name, [...(conditions.get(name) ?? []), printer.condition(node)]);
  }
  for (const [name, codes] of conditions) tag.bind(`class.${name}`, anyOf(codes));
}

function convertClasses(tag: Tag): void {
  const { frame } = tag;
  const layout = [...tag.rest].flatMap((attribute) => layoutClassOf(attribute, tag.pass) ?? []);
  const fixed = tag.take('class');
  const value = [fixed?.value.replace(/\s*\bng-cloak\b/, '') ?? [], layout].flat().join(' ');
  const shown = (fixed ?? layout.length) ? { value, line: fixed?.line ?? tag.element.line } : undefined;
  const isBound = ['ngClass', 'ngClassOdd', 'ngClassEven'].some((key) => tag.has(key)) || tag.classes.length > 0;
  if (shown && isBound && hasInterpolation(shown.value)) tag.classes.push(joinedCode(frame, shown, false));
  else if (shown) tag.addText('class', shown);

  // `ng-class-odd` counts rows from one, and `$even` from zero.
  for (const [key, rows] of [
    ['ngClassOdd', '$even'],
    ['ngClassEven', '$odd'],
  ] as const) {
    const classes = tag.takeCode(key);
    if (!classes) continue;
    if (!frame.chain.some((outer) => outer.supplies(rows))) throw tag.refuse(key, 'stands outside any ng-repeat');
    tag.classes.push(choice(bindingCode(frame, { value: rows, line: tag.element.line }), classes, stringCode('')));
  }
  convertNgClass(tag);
  const [only, second] = tag.classes;
  if (!only) return;
  const isText = !second && only.kind === 'string';
  tag.bind('class', isText ? only : through(frame, second ? listCode(tag.classes) : only, 'bpClasses'));
}

function convertStyles(tag: Tag): void {
  const attribute = tag.take('ngStyle');
  if (!attribute?.value.trim()) return;
  if (hasInterpolation(tag.textOf('style') ?? ''))
    throw tag.refuse('ngStyle', 'competes with style', 'Keep one of them');
  const printer = new Printer(tag.frame, attribute.line);
  const styles = entriesOf(attribute, /^[a-z][a-z-]*$/i)?.map(
    ([key, node]) => [dashed(key), printer.print(node)] as const,
  );
  if (styles?.every(([, code]) => code.kind === 'string'))
    for (const [name, code] of styles) tag.bind(`style.${name}`, code);
  else tag.bind('style', through(tag.frame, bindingCode(tag.frame, attribute, 'list'), 'bpStyles'));
}

const opposite = (code: Code): Code =>
  code.level === levels.unary && code.text.startsWith('!') ? { ...code, text: code.text.slice(1) } : negated(code);

export function convertLooks(tag: Tag): void {
  refuseContestedClasses(tag);
  convertClasses(tag);
  convertStyles(tag);
  if (tag.has('ngShow') && tag.has('ngHide')) throw tag.refuse('ngShow', 'competes with ng-hide', 'Keep one of them');
  // AngularJS's own rule for this class outranks any `display` in a style sheet, which `hidden` does not.
  const shown = tag.takeCode('ngShow', 'truth');
  tag.bind('class.ng-hide', shown ? opposite(shown) : tag.takeCode('ngHide', 'truth'));
}
