// Finds the dialogs that moved code opens, and asks for their twins.
import type { Function as FunctionNode, Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { textOf } from '../../syntax/script.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import {
  accessOn,
  isAssigned,
  isCall,
  isMemberAccess,
  isTypeNode,
  isVariable,
  placed,
} from '../../syntax/variables.js';
import type { Twin, TwinLookup } from '../libraries/twin.js';
import { dialogCallsOf } from '../read/dialog-calls.js';
import type { DialogCall } from '../read/dialog-calls.js';
import { modalRoleOf } from '../read/modal-services.js';

/** A resolve that AngularJS's injector would fill. */
export interface InjectedResolve {
  property: Node;
  services: string[];
  /** Without it, the resolve is the one service itself. */
  fn?: FunctionNode;
}

export interface OpenedDialog extends DialogCall {
  twin: Twin;
  injected: InjectedResolve[];
}

export interface OpenedDialogs {
  opened: OpenedDialog[];
  /** What still needs UI Bootstrap. */
  ties: (Diagnostic & { name: string })[];
}

const freeMembers = { modal: /^open$/, stack: /^(close|dismiss|dismissAll|getTop)$/ };

/** Gives the property itself for one that only the injector can run, and nothing for one that needs none. */
function readResolve({ dialog }: DialogCall, property: Node): InjectedResolve | Node | undefined {
  const value = property.type === 'ObjectProperty' ? unwrap(property.value) : property;
  if (value.type === 'StringLiteral') return { property, services: [value.value] };
  const { injectable } = dialog.resolves.find(({ name }) => name === keyOf(property)) ?? {};
  const services = injectable?.injections.map(({ name }) => name) ?? [];
  const fn = value.type === 'ArrayExpression' ? value.elements.at(-1) : value;
  if (!services.length && fn === value && !(isFunctionNode(value) && value.params.length)) return undefined;
  const isPlain = fn && isFunctionNode(fn) && fn.params.every(({ type }) => type === 'Identifier');
  return isPlain && services.length >= fn.params.length ? { property, services, fn } : property;
}

/** Whether the service is only declared here, or put under another name that the scan follows. */
function isKept(node: Node): boolean {
  const [outer, parent] = placed(node);
  const isDeclared = 'params' in parent && parent.params.some((one) => one === outer);
  return (
    isDeclared ||
    isAssigned(node) ||
    /^(AssignmentExpression|VariableDeclarator|TSParameterProperty)$/.test(parent.type)
  );
}

/** For any code: a controller, a service, a hook or a resolve. Without `twinOf`, each dialog stays UI Bootstrap's. */
export function dialogsOpenedIn(app: App, code: readonly Node[], twinOf?: TwinLookup): OpenedDialogs {
  const found: OpenedDialogs = { opened: [], ties: [] };
  const replaced = new Set<Node>();
  const tie = (code: 'tie-dialog' | 'tie-dialog-computed' | 'tie-dialog-option', at: Node, fact: string, name = fact) =>
    void found.ties.push({ ...diagnose(code, at, fact), name });

  function takeCall(node: Node, callee: Node): void {
    const call = dialogCallsOf(app).get(node) ?? 'options';
    if (typeof call === 'string') return tie('tie-dialog-computed', node, call, textOf(callee));
    const twin = twinOf?.({ usedAs: 'dialog', name: call.name });
    if (!twin) return tie('tie-dialog', node, call.name);
    const resolves = (call.resolves?.properties ?? []).flatMap((one) => readResolve(call, one) ?? []);
    for (const one of resolves) if ('type' in one) tie('tie-dialog-option', one, `The resolve '${keyOf(one)}'`);
    for (const one of call.options.properties)
      if (keyOf(one) === 'windowTemplateUrl') tie('tie-dialog-option', one, 'windowTemplateUrl');
    for (const one of call.replaced) replaced.add(one);
    found.opened.push({
      ...call,
      twin,
      injected: resolves.filter((one) => 'property' in one && !('type' in one)) as InjectedResolve[],
    });
  }

  function visit(node: Node): boolean | void {
    if (replaced.has(node) || isTypeNode(node)) return false;
    const name = isVariable(node) ? node.name : isMemberAccess(node) && keyOf(node);
    const role = name ? modalRoleOf(app, app.serviceOf(node)) : undefined;
    if (!role || role === 'instance' || isKept(node)) return;
    const access = accessOn(node);
    const [outer, call] = placed(access ?? node);
    if (!access || !freeMembers[role].test(keyOf(access) ?? '') || !isCall(call) || call.callee !== outer)
      tie('tie-dialog-option', node, textOf(access ?? node));
    else if (role === 'modal') takeCall(call, access);
  }
  if (app.injectables.some(({ injections }) => injections.some(({ name }) => modalRoleOf(app, name))))
    for (const root of code) walk(root, visit);
  return found;
}
