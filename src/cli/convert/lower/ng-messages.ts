import { alternativesIn } from '../analyse/template/structure.js';
import type { ScopedBlock } from '../decide/template/scoped-tree.js';
import { soleBlocksOf } from './alternatives.js';
import { blockAround, spaced } from './context.js';
import type { BlockLowering } from './context.js';
import { allOf, anyOf, choice, literal, negated } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import type { Tag } from './tag.js';
import type { BlockHead } from './tree.js';

export function lowerNgMessages(tag: Tag): void {
  const source = tag.takeValue('ngMessages');
  if (!source) return;
  const { context } = tag;
  const several = tag.take('ngMessagesMultiple') ?? tag.take('multiple');
  const messages = alternativesIn(tag.element.children, 'ngMessages');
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
