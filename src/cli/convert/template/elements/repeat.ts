import { nodesIn, parseRepeat } from '../../../syntax/template/index.js';
import type { Expression, HtmlElement, Loop, Repeat } from '../../../syntax/template/index.js';
import { bindingCode, parseBinding, through } from '../expressions/bindings.js';
import { BlockFrame } from '../expressions/block-frame.js';
import { atom, keywords } from '../expressions/code.js';
import type { Code } from '../expressions/code.js';
import type { Frame } from '../expressions/frames.js';
import { Printer } from '../expressions/printer.js';
import { Unsupported } from '../unsupported.js';
import { wrap } from './blocks.js';
import type { Block } from './blocks.js';
import { isBox } from './place.js';
import type { Place, Unit } from './place.js';
import { startTag } from './tag.js';

/** White space between rows shows if they are inline, and it changes the text of rows that have none at their ends. */
export function rowSpacing({ element, nodes, spaced }: Unit): Unit['spaced'] {
  const [first, last] = [element.children[0], (nodes.at(-1) as HtmlElement).children.at(-1)];
  const isPadded =
    (first?.type === 'text' && /^\s/.test(first.value)) || (last?.type === 'text' && /\s$/.test(last.value));
  return isBox(element) && isPadded ? spaced : [false, false];
}

/** The frame of a loop's body, and the head of its `@for` up to `track`. */
export function openLoop(
  { item, key }: Loop,
  collection: Code,
  parent: Frame,
  owner: { key: object; element: HtmlElement; isOptions?: boolean },
): { frame: BlockFrame; head: string; identity: string } {
  const variable = key || keywords.has(item) || /^\$(count|any)$/.test(item) ? parent.pass.freshName('entry') : item;
  const locals = new Map([
    [
      item,
      atom(
        key ? `${variable}.value` : variable,
        collection.items ? { kind: collection.items, sure: true } : { row: true },
      ),
    ],
  ]);
  if (key) locals.set(key, atom(`${variable}.key`, { kind: 'primitive', sure: true }));
  const frame = new BlockFrame(parent, owner.key, owner.element, { locals, variable, isOptions: owner.isOptions });
  const isPlainList = collection.kind === 'array' && (!!collection.items || !collection.text.startsWith('['));
  const list = key
    ? through(parent, collection, 'bpEntries')
    : isPlainList
      ? collection
      : through(parent, collection, 'bpItems');
  return { frame, head: `@for (${variable} of ${list.text}`, identity: key ? `${variable}.id` : variable };
}

/** Angular's `track` may use the item and `$index` alone. For anything else the item itself has to do. */
function trackOf({ item, key, trackBy }: Repeat, frame: BlockFrame, line: number): string | undefined {
  if (!trackBy) return undefined;
  const { node } = parseBinding(trackBy);
  const isPlain = (part: Expression): boolean =>
    part.type === 'name'
      ? [item, key, '$index'].includes(part.name) && !frame.owns(part.name)
      : ['member', 'index', 'literal', 'binary'].includes(part.type);
  return [...nodesIn([node])].every(isPlain) ? new Printer(frame, line).print(node).text : undefined;
}

/** `as shown`, or `shown = (list | filter)`, gives the scope the list. The answer is how the loop reads it. */
function keepList(target: Expression, list: Code, line: number, { frame, pass, indent }: Place): [Code, string] {
  const name = target.type === 'name' ? target.name : '';
  if (name) frame.found.aliases.push(name);
  if (
    frame.constants.has(name) &&
    !new RegExp(`(?<![.$\\w'])${name.replaceAll('$', '\\$')}(?![$\\w])`).test(list.text)
  ) {
    frame.declarations.push(`@let ${name} = ${list.text};`);
    return [atom(name), ''];
  }
  pass.declare('BpKeep');
  const printer = new Printer(frame, line, true);
  // Until a walk has seen the alias, its assignment must not count against a `@let`.
  const isTrial = !!name && !frame.known.aliases.includes(name);
  const attributes = [`[bpKeep]="${list.text}"`, `(bpKeepChange)="${isTrial ? '' : printer.target(target)} = $event"`];
  return [new Printer(frame, line).print(target), startTag('ng-container', attributes, indent, ' />')];
}

export const repeatBlock: Block = (attribute, { element, spaced }, place, body) => {
  const { line } = attribute;
  const repeat = parseRepeat(attribute.value);
  const { node, oneTime } = parseBinding(repeat.collection);
  if (node.type === 'assign' && (oneTime || repeat.alias)) {
    throw new Unsupported(attribute.name, 'its list is assigned in two ways', 'Keep one of them');
  }
  const target: Expression | undefined = repeat.alias
    ? { type: 'name', name: repeat.alias }
    : node.type === 'assign'
      ? node.target
      : undefined;
  const list =
    node.type === 'assign'
      ? new Printer(place.frame, line).print(node.value, true)
      : bindingCode(place.frame, { value: repeat.collection, line }, 'list');
  const [collection, keeper] = target ? keepList(target, list, line, place) : [list, ''];

  const { frame, head, identity } = openLoop(repeat, collection, place.frame, { key: attribute, element });
  const { writes, islandWrites } = frame.known;
  const assigned = [repeat.item, repeat.key].find((name) => name && (writes.has(name) || islandWrites.has(name)));
  if (assigned) {
    const reason = `a row assigns to ${assigned}, which ng-repeat sets again whenever its list changes`;
    throw new Unsupported(attribute.name, reason, 'Assign to a property of the item, or to list[$index]');
  }
  const track = trackOf(repeat, frame, line) ?? identity;
  const open = (): string => {
    const renames = [...frame.renames].map(([name, other]) => `${other} = ${name}`).join(', ');
    return `${head}; track ${track}${renames && `; let ${renames}`}) {`;
  };
  const gap = keeper && spaced[0] && !place.verbatim ? `\n${place.indent}` : '';
  return keeper + gap + wrap(open, '}', spaced, { ...place, frame }, body);
};
