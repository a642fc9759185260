// What a controller's `return` does. AngularJS takes an object that it gives for the controller.
import type { Node, ReturnStatement } from '@babel/types';
import type { App } from '../../model/app.js';
import { returnsIn, returnsValue } from '../../syntax/functions.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import { isCall, isConstant, isMemberAccess } from '../../syntax/variables.js';
import type { ControllerShape } from '../read/controller-shape.js';
import type { Owners } from './owners.js';

export interface Returns {
  /** Each gives the object that the scope gets under the controller's alias. All other returns only leave. */
  revealing: ReturnStatement[];
  /** Each may give an object that AngularJS or ui-router would use in a way that a screen cannot. */
  unclear: Node[];
}

const isHookName = (name = ''): boolean =>
  /^(\$(onInit|onChanges|doCheck|postLink|onDestroy)|uiCanExit|uiOnParamsChanged)$/.test(name);

/** Whether the controller stays what it is. */
function changesNothing(app: App, node: Node, owners: Owners): boolean {
  if (owners.ownerOf(node) === 'controller') return true;
  if (node.type === 'Identifier') return node.name === 'undefined';
  if (!isCall(node))
    return /^((String|Numeric|Boolean|Null|Template)Literal|(Unary|Binary)Expression)$/.test(node.type);
  const [first] = node.arguments;
  if (/^(extend|assign|merge)$/.test(keyOf(node.callee) ?? ''))
    return !!first && owners.ownerOf(first) === 'controller';
  const fn = app.functionOf(node.callee);
  return !!fn && isFunctionNode(fn) && !fn.async && !returnsValue(fn);
}

/** As in `return $state.go('home')`, after which the view does not stay. */
function navigates(app: App, node: Node): boolean {
  if (!isCall(node) || !isMemberAccess(node.callee)) return false;
  return /^\$(state|location)$/.test(app.serviceOf(node.callee.object) ?? '') || navigates(app, node.callee.object);
}

function isNewObject(node: Node): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const declaration = binding && isConstant(binding) ? binding.declaration : undefined;
  const value = declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : node;
  return value.type === 'ObjectExpression';
}

/** `isUsedWhole` says that AngularJS gives the controller bindings, or hands it to directives. */
export function findReturns(app: App, shape: ControllerShape, owners: Owners, isUsedWhole: boolean): Returns {
  const valueOf = ({ argument }: ReturnStatement): Node => unwrap(argument as Node);
  const all = shape.steps.filter(({ type }) => type !== 'FunctionDeclaration').flatMap(returnsIn);
  const replacing = all.filter((one) => one.argument && !changesNothing(app, valueOf(one), owners));
  if (!replacing.length) return { revealing: [], unclear: [] };
  const hooks: Node[] = [];
  for (const root of shape.roots) walk(root, (node) => void (isHookName(keyOf(node)) && hooks.push(node)));

  const leaving = replacing.filter((one) => navigates(app, valueOf(one)));
  const staying = replacing.filter((one) => !leaving.includes(one));
  // The object has no hooks, and the screen would call those that it has by then.
  const skipsHook = (one: Node): boolean =>
    shape.definitions.some(({ name }) => isHookName(name)) ||
    hooks.some(({ start }) => (start ?? 0) < (one.start ?? 0));
  const isAlwaysReplaced =
    staying.includes(shape.steps.at(-1) as ReturnStatement) &&
    replacing.length === all.length &&
    staying.every((one) => isNewObject(valueOf(one)));
  const isClear = !hooks.length && !isUsedWhole && (isAlwaysReplaced || !owners.aliases.length);
  return {
    revealing: isClear && owners.aliases.length ? staying : [],
    unclear: [...leaving.filter(skipsHook), ...(isClear ? [] : staying)].map(valueOf),
  };
}
