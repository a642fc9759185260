// A factory that builds and returns a plain object, read as the constructor that would build the same.
import type { Node, ObjectExpression } from '@babel/types';
import { ownThisIn, returnsIn } from '../../syntax/functions.js';
import { isIdentifierName } from '../../syntax/names.js';
import { bindingOf } from '../../syntax/scope.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { isConstant } from '../../syntax/variables.js';
import type { ControllerShape, Definition } from './controller-shape.js';

const isAccessor = (node: Node): boolean => node.type === 'ObjectMethod' && node.kind !== 'method';

/** Whether a class can have the same members. */
function hasPlainKeys({ properties }: ObjectExpression): boolean {
  const names = properties.filter((one) => !isAccessor(one)).map(keyOf);
  const isPlain = (name = ''): boolean => isIdentifierName(name) && !/^(constructor|__proto__|#.*)$/.test(name);
  return properties.map(keyOf).every(isPlain) && new Set(names).size === names.length;
}

/** Gives nothing for any other function. The object's properties become steps, in the place where it is made. */
export function objectShapeOf(shape: ControllerShape): ControllerShape | undefined {
  const { setup, steps } = shape;
  if (!setup || shape.definitions.length || shape.roots[0] !== setup || ownThisIn(setup)) return undefined;
  const [exit, ...others] = setup.body.type === 'BlockStatement' ? returnsIn(setup.body) : [setup.body];
  const returned = exit?.type === 'ReturnStatement' ? exit.argument : exit;
  if (!exit || !returned || others.length || !steps.includes(exit)) return undefined;
  if (steps.slice(steps.indexOf(exit) + 1).some(({ type }) => type !== 'FunctionDeclaration')) return undefined;

  const given = unwrap(returned);
  const instance = given.type === 'Identifier' ? bindingOf(given) : undefined;
  const maker = instance?.declaration ?? exit;
  const isNamed = maker.type === 'VariableDeclarator' && maker.id.type === 'Identifier';
  const object = isNamed && maker.init && instance && isConstant(instance) ? unwrap(maker.init) : given;
  if (object.type !== 'ObjectExpression' || !steps.includes(maker) || !hasPlainKeys(object)) return undefined;

  const definitions = object.properties.map((node): Definition => {
    const name = keyOf(node) as string;
    return node.type === 'ObjectMethod' && isAccessor(node) ? { name, node, fn: node } : { name, node };
  });
  const values = object.properties.filter((node) => !isAccessor(node));
  return {
    ...shape,
    instance,
    definitions,
    steps: steps.flatMap((step) => (step === maker ? values : step === exit ? [] : step)),
  };
}
