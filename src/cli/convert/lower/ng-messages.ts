import { alternativesIn, blockAttributesOf } from '../analyse/template/structure.js';
import type { Alternative } from '../analyse/template/structure.js';
import type { ScopedBlock } from '../decide/template/scoped-tree.js';
import { elementsAround } from '../read/template.js';
import { soleBlocksOf } from './alternatives.js';
import { blockAround, spaced } from './context.js';
import type { BlockLowering } from './context.js';
import { ScopeBindings } from './expressions/bindings.js';
import { allOf, anyOf, choice, literal, negated } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import type { Tag } from './tag.js';
import type { BlockHead, NgAttribute } from './tree.js';

/** Whether each message is always there, and the only one for the errors that it names. */
function areFixed(messages: Alternative[], { element, lowering }: Tag): boolean {
  const keys = messages.flatMap((message) => message.keys);
  const isFixed = (message: Alternative): boolean => {
    const around = elementsAround(message.element, lowering.analysis.document);
    const holders = [message.element, ...around.slice(0, around.indexOf(element))];
    const isConditional = holders.some((one) => blockAttributesOf(one).some(({ key }) => !key.startsWith('ngMessage')));
    return message.keys.length > 0 && !isConditional;
  };
  return messages.length > 0 && messages.every(isFixed) && new Set(keys).size === keys.length;
}

function lowerChanging(tag: Tag, errors: NgValue, several: boolean): void {
  const { lowering } = tag;
  lowering.declare('BpMessages');
  tag.bind('bpMessages', errors);
  if (several) tag.set('bpMultiple');
  tag.addFromLibraries('ngMessages');
  function messageHeadOf({ attribute: { key, value }, scope }: ScopedBlock): BlockHead {
    lowering.declare('BpMessage');
    const own: NgAttribute =
      key === 'ngMessageExp'
        ? { type: 'property', name: 'bpMessage', value: new ScopeBindings(lowering, scope).value(value) }
        : { type: 'text', name: 'bpMessage', parts: value ? [value] : [] };
    const fallback: NgAttribute = { type: 'property', name: 'bpMessageDefault', value: literal(true) };
    return { type: 'tag', name: 'ng-template', attributes: key === 'ngMessageDefault' ? [own, fallback] : [own] };
  }
  tag.context = { ...tag.context, messageHeadOf };
}

export function lowerNgMessages(tag: Tag): void {
  const source = tag.takeValue('ngMessages');
  if (!source) return;
  const { context } = tag;
  // The value is an expression, in which `multiple` is a name that is not defined.
  const several = /^(true)?$/.test((tag.take('ngMessagesMultiple') ?? tag.take('multiple'))?.value ?? 'false');
  const messages = alternativesIn(tag.element.children, 'ngMessages');
  if (!areFixed(messages, tag)) return lowerChanging(tag, source, several);
  const errors = tag.declareVariable('errors', source);
  const hasAny = (keys: string[] = []): NgValue =>
    anyOf(keys.map((name) => ({ type: 'property', object: errors, name, safe: true })));

  const allKeys = [...new Set(messages.flatMap(({ keys }) => keys))];
  tag.classes.push(choice(hasAny(allKeys), literal('ng-active'), literal('ng-inactive')));
  tag.addFromLibraries('ngMessages');

  const blocks = several ? undefined : soleBlocksOf(tag, messages);
  if (blocks) {
    tag.content = blocks.map((block, index) =>
      blockAround(block, { type: index ? 'else-if' : 'if', value: hasAny(messages[index]?.keys) }, spaced, context),
    );
    tag.isLoose = true;
    return;
  }
  function messageHeadOf({ element }: ScopedBlock): BlockHead {
    const index = messages.findIndex((message) => message.element === element);
    const earlier = several ? [] : messages.slice(0, index).flatMap(({ keys }) => keys);
    return {
      type: 'if',
      value: allOf([...earlier.map((key) => negated(hasAny([key]))), hasAny(messages[index]?.keys)]),
    };
  }
  tag.context = { ...context, messageHeadOf };
}

export const lowerNgMessage: BlockLowering = (block, spacing, context) => [
  blockAround(block, context.messageHeadOf?.(block) as BlockHead, spacing, context),
];
