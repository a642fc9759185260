// Expressions are parsed here, within limits that keep every later walk over them off the end of the stack.
import { NgSyntaxError, parseProgram, partsOf, splitInterpolation } from '../../../syntax/template/index.js';
import type { Expression, Program } from '../../../syntax/template/index.js';
import { tokensOf } from '../../../syntax/template/tokens.js';
import { limits } from '../../../workspace/limits.js';
import { explain } from '../../read/template-cause.js';
import type { Explanation } from '../../read/template-cause.js';

export class PastLimit extends Error {
  constructor(readonly explanation: Explanation) {
    super(explanation.message);
  }
}

/** What one binding holds. */
export interface BoundExpression {
  node: Expression;
  oneTime: boolean;
}

function bracketDepthOf(source: string): number {
  let [depth, deepest] = [0, 0];
  for (const { kind, text } of tokensOf(source)) {
    if (kind === 'symbol' && '([{'.includes(text)) deepest = Math.max(deepest, ++depth);
    else if (kind === 'symbol' && ')]}'.includes(text)) depth--;
  }
  return deepest;
}

function depthOf(body: Expression[]): number {
  let depth = 0;
  for (let level = body; level.length; level = level.flatMap(partsOf)) depth++;
  return depth;
}

export function parseWithinLimits(source: string): Program {
  const { expressionLength, expressionNesting } = limits;
  if (source.length > expressionLength) throw new PastLimit(explain('expression-too-long', expressionLength));
  if (source.length <= expressionNesting) return parseProgram(source);
  const program = bracketDepthOf(source) <= expressionNesting && parseProgram(source);
  if (program && depthOf(program.body) <= expressionNesting) return program;
  throw new PastLimit(explain('expression-too-deep', expressionNesting));
}

/** For text that may be anything, such as a setting of an unknown directive. */
export function parseIfExpression(source: string): Expression[] | undefined {
  try {
    return parseWithinLimits(source).body;
  } catch (error) {
    if (error instanceof NgSyntaxError || error instanceof PastLimit) return undefined;
    throw error;
  }
}

export function parseBinding(source: string): BoundExpression {
  const { body, oneTime } = parseWithinLimits(source);
  return { node: body[0] ?? { type: 'literal', value: undefined }, oneTime };
}

/** The source between each pair of braces. */
export const interpolationsIn = (text: string): string[] =>
  splitInterpolation(text).flatMap(({ type, value }) => (type === 'expression' ? value : []));
