import type { Node } from '@babel/types';
import { unwrap } from '../../syntax/tree.js';
import type { Environment } from './environment.js';
import { evaluate, keyIn, trace } from './expressions.js';
import { copyInto, read, write } from './members.js';
import { List, Opaque, Thing } from './values.js';
import type { Slot } from './values.js';

/** Gives each item of a list to its pattern, as parameters and array patterns do. */
export function assignEach(patterns: readonly (Node | null)[], list: List, env: Environment): void {
  patterns.forEach((pattern, index) => {
    if (pattern?.type === 'RestElement') {
      assignTo(pattern.argument, { value: new List(list.items.slice(index), list.partial) }, env);
    } else if (pattern) assignTo(pattern, list.items[index] ?? { value: list.partial ? new Opaque() : undefined }, env);
  });
}

/** Stores a value in a variable, a member or a destructuring pattern. */
export function assignTo(target: Node, slot: Slot, env: Environment): void {
  const node = unwrap(target);
  switch (node.type) {
    case 'Identifier':
      return env.assign(node.name, slot);
    case 'MemberExpression':
      return write(evaluate(node.object, env), keyIn(node, env), slot, env);
    case 'AssignmentPattern':
      return assignTo(node.left, slot.value === undefined ? trace(node.right, env) : slot, env);
    case 'TSParameterProperty': {
      const { parameter } = node;
      const name = parameter.type === 'Identifier' ? parameter : parameter.left;
      assignTo(parameter, slot, env);
      return name.type === 'Identifier' ? write(env.frame.self, name.name, env.lookUp(name.name), env) : undefined;
    }
    case 'ArrayPattern':
      return assignEach(node.elements, slot.value instanceof List ? slot.value : new List([], true), env);
    case 'ObjectPattern': {
      const taken: (string | undefined)[] = [];
      for (const property of node.properties) {
        if (property.type === 'RestElement') {
          const rest = new Thing(slot.value instanceof Thing ? slot.value.literal : undefined);
          copyInto(rest, slot.value, env);
          for (const key of taken) rest.props.delete(key ?? '');
          assignTo(property.argument, { value: rest }, env);
        } else {
          taken.push(keyIn(property, env));
          assignTo(property.value, read(slot.value, taken.at(-1), env), env);
        }
      }
    }
  }
}
