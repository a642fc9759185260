// The calls of `$uibModal.open` whose dialog can be told from the source.
import { createHash } from 'node:crypto';
import type { Node, ObjectExpression } from '@babel/types';
import type { App, Dialog } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { textOf } from '../../syntax/script.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { contains, isCall, isConstant, usesOf, variablesIn } from '../../syntax/variables.js';
import { modalRoleOf } from './modal-services.js';

export interface DialogCall {
  dialog: Dialog;
  /** The name of its part. Calls that would get the same component have the same. */
  name: string;
  options: ObjectExpression;
  /** The properties that the component stands for. */
  replaced: Node[];
  resolves?: ObjectExpression;
  /** The resolves that its controller takes. */
  inputs: string[];
  hasScope: boolean;
  bindsToController: boolean;
}

const contentKeys = ['component', 'template', 'templateUrl', 'controller', 'controllerAs'];

export const valueOf = (property: Node): Node =>
  property.type === 'ObjectProperty' ? unwrap(property.value) : property;

const hasPlainKeys = (node: Node): node is ObjectExpression =>
  node.type === 'ObjectExpression' && node.properties.every((one) => one.type !== 'SpreadElement' && !!keyOf(one));

/** In the call, or in a variable that has no other use. */
export function literalOf(argument: Node): Node {
  const binding = argument.type === 'Identifier' ? bindingOf(argument) : undefined;
  const declaration = binding?.declaration;
  if (!binding || declaration?.type !== 'VariableDeclarator' || !declaration.init) return argument;
  return usesOf(binding).every((use) => use === argument || use === declaration.id)
    ? unwrap(declaration.init)
    : argument;
}

/** The scan gives the value of one run. A parameter, or a variable that is assigned to, may have another in the next. */
function isFixed(app: App, value: Node, seen = new Set<Node>()): boolean {
  if (seen.has(value)) return true;
  seen.add(value);
  return [...variablesIn([value])].every(([binding, [use]]) => {
    if (!binding || contains(value, binding.scope)) return true;
    const { declaration } = binding;
    if (binding.parameter !== undefined)
      return (!!use && !!app.serviceOf(use)) || !app.injectables.some(({ node }) => contains(node, binding.scope));
    const init = declaration.type === 'VariableDeclarator' && declaration.init;
    return isConstant(binding) && (!init || isFunctionNode(unwrap(init)) || isFixed(app, init, seen));
  });
}

const digestOf = (text: string): string =>
  createHash('sha256').update(text.replace(/\s+/g, '')).digest('hex').slice(0, 6);

/** It says all that the component depends on, so that a later run finds the right twin whatever has moved meanwhile. */
function nameOf({ dialog, inputs, hasScope, bindsToController }: Omit<DialogCall, 'name'>): string {
  const { componentName, template, controller, controllerAs } = dialog;
  const markup = template?.origin === 'file' ? template.file : `template ${digestOf(template?.text ?? '')}`;
  const code =
    controller?.injectable && (controller.name ?? `controller ${digestOf(textOf(controller.injectable.node))}`);
  const head = code ? `${code}(${inputs.join(', ')})${controllerAs ? ` as ${controllerAs}` : ''} in ` : '';
  const traits = [hasScope ? ', on a given scope' : '', bindsToController ? ', bound' : ''];
  return (componentName ?? head + markup) + traits.join('');
}

/** Gives what cannot be read in its place. */
function readCall(app: App, dialog: Dialog): DialogCall | string {
  const { call, keys, controller, template, componentName } = dialog;
  const options = isCall(call) && call.arguments[0] ? literalOf(unwrap(call.arguments[0])) : call;
  if (!hasPlainKeys(options)) return 'options';
  const propertyOf = (key: string): Node | undefined => options.properties.filter((one) => keyOf(one) === key).at(-1);
  const computed = [...contentKeys, 'bindToController'].find((key) => {
    const value = propertyOf(key) && valueOf(propertyOf(key) as Node);
    const isCode =
      key === 'controller' && !!value && !!controller?.injectable && contains(value, controller.injectable.node);
    const isRead = !/^(controllerAs|bindToController)$/.test(key) || typeof keys.get(key)?.value !== 'object';
    return value && !isCode && !(isRead && isFixed(app, value));
  });
  if (computed) return computed;
  if (keys.has('component') ? !componentName : !template) return keys.has('component') ? 'component' : 'template';
  if (!componentName && controller && !controller.injectable) return 'controller';
  const written = propertyOf('resolve');
  const resolves = written && valueOf(written);
  if (resolves && !hasPlainKeys(resolves)) return 'resolves';

  const injected = new Set(componentName ? [] : controller?.injectable?.injections.map(({ name }) => name));
  const bindsToController = !componentName && keys.has('controllerAs') && !!keys.get('bindToController')?.value;
  const isReplaced = (key = ''): boolean =>
    contentKeys.includes(key) || key === 'screen' || (key === 'bindToController' && !bindsToController);
  const found = {
    ...{ dialog, options, resolves, bindsToController },
    replaced: options.properties.filter((one) => isReplaced(keyOf(one))),
    inputs: [...injected].filter((name) => resolves?.properties.some((one) => keyOf(one) === name)),
    hasScope: !!propertyOf('scope'),
  };
  return { ...found, name: nameOf(found) };
}

/** By the call's node. */
export const dialogCallsOf = perApp(
  (app): Map<Node, DialogCall | string> =>
    new Map(
      app.dialogs
        .filter(({ service }) => modalRoleOf(app, service) === 'modal')
        .map((dialog) => [dialog.call, readCall(app, dialog)]),
    ),
);

export const dialogOptionsOf = perApp(
  (app): Set<Node> =>
    new Set([...dialogCallsOf(app).values()].flatMap((one) => (typeof one === 'string' ? [] : one.options))),
);
