// `ng-switch` and `ng-messages`, which choose among the elements inside them.
import { attributeOf, elementsIn, hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import { bindingCode } from '../expressions/bindings.js';
import { BlockFrame } from '../expressions/block-frame.js';
import { allOf, anyOf, at, atom, choice, isIdentifier, levels, negated, stringCode } from '../expressions/code.js';
import type { Code } from '../expressions/code.js';
import { foreignOn } from '../islands/foreign.js';
import { markupOf } from '../islands/markup.js';
import type { Pass } from '../pass.js';
import { Unsupported } from '../unsupported.js';
import { convertUnit, wrap } from './blocks.js';
import { deeper, isBlank } from './place.js';
import type { Place } from './place.js';
import type { Tag } from './tag.js';

interface Branch {
  element: HtmlElement;
  attribute: HtmlAttribute;
  /** The values or the errors that it shows for. A default has none. */
  keys: string[];
}

const kinds = {
  ngSwitch: ['ngSwitchWhen', 'ngSwitchDefault'],
  ngMessages: ['ngMessage', 'ngMessageDefault'],
} as const;

function keysOf(element: HtmlElement, { key, value }: HtmlAttribute): string[] {
  if (key === 'ngMessage') return value.trim().split(/[\s,]+/);
  const separator = attributeOf(element, 'ngSwitchWhenSeparator')?.value;
  return key !== 'ngSwitchWhen' ? [] : separator ? value.trim().split(separator) : [value.trim()];
}

function branchesIn(nodes: HtmlNode[], kind: keyof typeof kinds): Branch[] {
  return nodes.flatMap((element) => {
    if (element.type !== 'element') return [];
    const attribute = kinds[kind].map((key) => attributeOf(element, key)).find(Boolean);
    const own = attribute ? [{ element, attribute, keys: keysOf(element, attribute) }] : [];
    return attributeOf(element, kind) ? own : [...own, ...branchesIn(element.children, kind)];
  });
}

/** Whether the element holds its branches and white space, and nothing else. */
const isPlain = ({ element, place }: Tag, branches: Branch[]): boolean =>
  !place.verbatim &&
  branches.length > 0 &&
  element.children[0]?.type === 'text' &&
  element.children.at(-1)?.type === 'text' &&
  element.children.every(
    (child) => (child.type === 'text' && isBlank(child)) || branches.some((one) => one.element === child),
  ) &&
  branches.every(
    (branch) =>
      element.children.includes(branch.element) && !branch.element.attributes.some(({ key }) => key.endsWith('Start')),
  );

function convertBranch(head: string, { element, attribute }: Branch, place: Place): string {
  const frame = new BlockFrame(place.frame, attribute, element);
  return wrap(
    () => `${head} {`,
    '}',
    [true, true],
    { ...place, frame },
    (inner) => convertUnit({ element, nodes: [element], spaced: [true, true] }, inner, attribute),
  );
}

/** Gives the code a name, so that no inner variable can change its meaning. */
function declared(tag: Tag, wanted: string, code: Code): Code {
  const name = tag.pass.freshName(wanted);
  tag.declarations.push(`@let ${name} = ${code.text};`);
  return atom(name);
}

/** AngularJS builds a branch again for each new value. That shows in one that has several values and keeps some state. */
function startsAnew({ element, keys }: Branch, pass: Pass): boolean {
  if (keys.length === 1) return false;
  const keepsState = (inner: HtmlElement): boolean =>
    pass.kept.has(inner) || foreignOn(inner, pass).length > 0 || /^(input|select|textarea)$/.test(inner.name);
  return [...elementsIn([element])].some(keepsState) || /::|ng[:_-]init|[^=!<>]=[^="]/.test(markupOf([element]));
}

export function convertSwitch(tag: Tag): void {
  const own = tag.take('ngSwitch');
  if (!own) return;
  const { element, place } = tag;
  const value = bindingCode(tag.frame, own.value.trim() ? own : (tag.take('on') ?? own), 'exact');
  // AngularJS compares the value's text with each case.
  const text: Code = { text: `'' + ${at(levels.unary, value)}`, level: levels.binary };
  const branches = branchesIn(element.children, 'ngSwitch');
  const keys = branches.flatMap((branch) => (branch.keys.length ? branch.keys : [undefined]));

  if (
    isPlain(tag, branches) &&
    keys.length === branches.length &&
    new Set(keys).size === keys.length &&
    !branches.some((branch) => startsAnew(branch, tag.pass))
  ) {
    const [outer, inner] = [deeper(place), deeper(deeper(place))];
    const cases = branches.map((branch) => {
      const [key] = branch.keys;
      return convertBranch(key === undefined ? '@default' : `@case (${stringCode(key).text})`, branch, inner);
    });
    const lines = [`@switch (${text.text}) {`, ...cases].join(`\n${inner.indent}`);
    tag.content = `\n${outer.indent}${lines}\n${outer.indent}}\n${place.indent}`;
    return;
  }
  const switched = declared(tag, 'switched', value).text;
  const matches = (wanted: string[]): Code =>
    anyOf(wanted.map((key) => ({ text: `'' + ${switched} === ${stringCode(key).text}`, level: levels.binary + 2 })));
  const headOf = (branchElement: HtmlElement): string => {
    const branch = branches.find((candidate) => candidate.element === branchElement);
    const all = branches.flatMap((other) => other.keys);
    const shows = branch?.keys.length ? matches(branch.keys) : all.length ? negated(matches(all)) : atom('true');
    if (!branch || !startsAnew(branch, tag.pass)) return `@if (${shows.text})`;
    const name = tag.pass.nameOf(element, 'current');
    return `@for (${name} of ${choice(shows, atom(`[${switched}]`), atom('[]')).text}; track ${name})`;
  };
  tag.place = { ...place, cases: { headOf } };
}

function refuseOddMessages(tag: Tag, branches: Branch[]): void {
  for (const { element, attribute } of branches) {
    const isConditional = [element, ...tag.pass.ancestorsOf(element)]
      .filter((outer) => tag.pass.ancestorsOf(outer).includes(tag.element))
      .some(({ attributes }) => attributes.some(({ key }) => /^(ng(If|Repeat|SwitchWhen)|bpIf)/.test(key)));
    if (isConditional || hasInterpolation(attribute.value)) {
      throw new Unsupported(
        attribute.name,
        'which messages there are changes as the screen runs',
        undefined,
        tag.element,
      );
    }
  }
}

export function convertMessages(tag: Tag): void {
  const source = tag.takeCode('ngMessages');
  if (!source) return;
  const { element, place } = tag;
  const several = tag.take('ngMessagesMultiple') ?? tag.take('multiple');
  if (several && !/^(true|multiple|)$/.test(several.value)) throw tag.refuse(several.key, 'has a value');
  const branches = branchesIn(element.children, 'ngMessages');
  refuseOddMessages(tag, branches);
  const errors = declared(tag, 'errors', source);
  const hasAny = (keys: string[]): Code =>
    anyOf(keys.map((key) => atom(`${errors.text}?.${isIdentifier(key) ? key : `[${stringCode(key).text}]`}`)));

  const allKeys = [...new Set(branches.flatMap(({ keys }) => keys))];
  const hasDefault = branches.some(({ keys }) => !keys.length);
  if (hasDefault || !allKeys.length) throw tag.refuse('ngMessages', 'has a default message, or no message');
  tag.classes.push(choice(hasAny(allKeys), stringCode('ng-active'), stringCode('ng-inactive')));
  if (tag.pass.hasModule('ngAria', 'ngMaterial') && !tag.has('ariaLive')) tag.add('aria-live', 'assertive');

  if (!several && isPlain(tag, branches)) {
    const inner = deeper(place);
    const chain = branches.map((branch, index) =>
      convertBranch(`${index ? '@else if' : '@if'} (${hasAny(branch.keys).text})`, branch, inner),
    );
    tag.content = `\n${inner.indent}${chain.join(' ')}\n${place.indent}`;
    return;
  }
  const headOf = (branch: HtmlElement): string => {
    const index = branches.findIndex((candidate) => candidate.element === branch);
    const earlier = several ? [] : branches.slice(0, index).flatMap(({ keys }) => keys);
    const shows = allOf([...earlier.map((key) => negated(hasAny([key]))), hasAny(branches[index]?.keys ?? [])]);
    return `@if (${shows.text})`;
  };
  tag.place = { ...place, messages: { headOf } };
}
