// Reads the string that `$watch` is given.
import type { Node } from '@babel/types';
import { NgSyntaxError, nodesIn, parseProgram } from '../../syntax/template/index.js';
import type { Expression } from '../../syntax/template/index.js';
import { literalTextOf } from '../read/directive-element.js';

/** Whether JavaScript can say the same. AngularJS's `-` takes a missing operand for 0. */
function hasPlainForm(part: Expression, isComparedByContent: boolean): boolean {
  switch (part.type) {
    case 'filter':
    case 'assign':
    case 'this':
      return false;
    case 'unary':
      return part.operator === '!' || part.operand.type === 'literal';
    case 'binary':
      return part.operator !== '-';
    case 'name':
      return !/^\$(eval|watch\w*|new|\$\w+)$/.test(part.name);
    // A function would give a new one each time, where AngularJS keeps the last.
    case 'array':
    case 'object':
      return isComparedByContent;
    default:
      return true;
  }
}

/** Gives nothing unless the node is a string whose expression can be written as a function. */
export function watchedExpressionOf(node: Node, isComparedByContent: boolean): Expression | undefined {
  const text = literalTextOf(node);
  if (!text) return undefined;
  try {
    const { body, oneTime } = parseProgram(text);
    const isPlain = !oneTime && body.length === 1;
    return isPlain && [...nodesIn(body)].every((part) => hasPlainForm(part, isComparedByContent)) ? body[0] : undefined;
  } catch (error) {
    if (error instanceof NgSyntaxError) return undefined;
    throw error;
  }
}
