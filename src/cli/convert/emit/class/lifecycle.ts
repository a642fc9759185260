// Writes the constructor's work and Angular's lifecycle methods.
import type { Node } from '@babel/types';
import { membersOf } from '../../decide/class-plan.js';
import type { LifecycleMethod } from '../../decide/lifecycle.js';
import { commentsAround, withComments } from './comments.js';
import { printStatements } from './member.js';
import type { ClassWriter } from './member.js';
import { strictNameOf } from './strict-mode.js';

/** `after` is printed as a part of the same body. */
export function printSetup({ plan, printStep, printBody }: ClassWriter, after = (): string => ''): string {
  // A function that could not become a method stays a declaration, which the methods reach through a field.
  const handedOver = membersOf(plan).flatMap(({ name, node, kind }) =>
    kind === 'field' && node?.type === 'FunctionDeclaration' && node.id && plan.steps.includes(node)
      ? `this.${name} = ${strictNameOf(node.id)};`
      : [],
  );
  const printed = (step: Node): string =>
    `${commentsAround(step).isApart ? '\n' : ''}${withComments(step, printStep(step))}`;
  return printBody(plan.controller.shape.setup, () =>
    [...handedOver, ...plan.steps.map(printed), after()].join('\n').trim(),
  );
}

/** `last` is what the method ends with, and `first` what it does just before the hook. */
export function declareLifecycleMethod(
  writer: ClassWriter,
  { angularName, hook, form }: LifecycleMethod,
  last = '',
  first = '',
): string[] {
  const argument = angularName === 'OnChanges' ? 'changes' : '';
  const call = first + (hook ? `this.${hook.name}${hook.fn ? '' : '?.'}(${argument});` : '');
  const method = (body: string): string =>
    `ng${angularName}(${argument && `${argument}: any`}): void {\n${[body, last].filter(Boolean).join('\n')}\n}`;
  switch (form) {
    case 'renamed':
      return [];
    case 'call':
      return [method(call)];
    case 'setup-apart':
      return [method(`this.setUp();\n${call}`), `private setUp(): void {\n${printSetup(writer)}\n}`];
    case 'setup-inlined':
      return [method(printSetup(writer, () => (hook?.fn ? `\n${printStatements(writer, hook.fn)}` : '')))];
    case 'setup-and-call':
      return [method(printSetup(writer, () => call))];
  }
}
