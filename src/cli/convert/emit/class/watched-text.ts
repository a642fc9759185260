// Prints the expression of a watched string as JavaScript.
import { isIdentifierName, quoted } from '../../../syntax/names.js';
import type { Expression } from '../../../syntax/template/index.js';

export interface WatchedNames {
  /** The code for a name, or with `key` for that property of the controller, if the name is its alias. */
  codeOf(name: string, key?: string): string | undefined;
  /** Gives the name of AngularJS's `+`. */
  plus(): string;
}

/** As in AngularJS, a missing value on the way ends in `undefined`. */
export function printWatched(expression: Expression, names: WatchedNames): string {
  const print = (part: Expression): string => printWatched(part, names);
  const list = (parts: Expression[]): string => parts.map(print).join(', ');
  switch (expression.type) {
    case 'literal':
      return typeof expression.value === 'string' ? quoted(expression.value) : String(expression.value);
    case 'name':
      return names.codeOf(expression.name) as string;
    case 'member': {
      const { object, name } = expression;
      return (object.type === 'name' && names.codeOf(object.name, name)) || `${print(object)}?.${name}`;
    }
    case 'index':
      return `${print(expression.object)}?.[${print(expression.index)}]`;
    case 'call':
      return `${print(expression.callee)}?.(${list(expression.args)})`;
    case 'unary':
      return `(${expression.operator}${print(expression.operand)})`;
    case 'binary': {
      const { left, operator, right } = expression;
      return operator === '+'
        ? `${names.plus()}(${list([left, right])})`
        : `(${print(left)} ${operator} ${print(right)})`;
    }
    case 'conditional':
      return `(${print(expression.test)} ? ${print(expression.then)} : ${print(expression.otherwise)})`;
    case 'array':
      return `[${list(expression.items)}]`;
    case 'object': {
      const keyOf = (key: string | Expression): string =>
        typeof key !== 'string' ? `[${print(key)}]` : isIdentifierName(key) ? key : quoted(key);
      return `({ ${expression.properties.map(({ key, value }) => `${keyOf(key)}: ${print(value)}`).join(', ')} })`;
    }
    default:
      throw new Error(`A watched expression cannot hold a part of the type '${expression.type}'`);
  }
}
