// Prints the controller's code as code of the class: `vm.x`, `$scope.x` and the set-up's variables become `this.x`.
import type { Function as FunctionNode, Node, ReturnStatement, VariableDeclarator } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../../syntax/scope.js';
import { scriptOf } from '../../../syntax/script.js';
import { childrenOf, keyOf, parentOf, unwrap, walk } from '../../../syntax/tree.js';
import { claimName } from '../../../syntax/names.js';
import { bindCallOn, isConstructed, needsFunctionKeyword, ownThisIn } from '../../../syntax/functions.js';
import { doesMoreThanLeave, membersOf } from '../../decide/class-plan.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { printArrow, printFunction, printParts } from './print-parts.js';
import type { Print } from './print-parts.js';
import { printerWith } from './print.js';
import type { PrintOptions } from './print.js';
import { strictNameOf } from './strict-mode.js';
import { keywordOf } from './var-to-const.js';
import { isSignal } from '../../decide/member-traits.js';
import { accessOn, contains, isCall, isMemberAccess, isVariable, usesOf, writerOf } from '../../../syntax/variables.js';
import { variableSetBy } from '../../../syntax/sloppy-mode.js';
import { argumentsMember } from '../../analyse/base-class.js';
import { becomesArrow } from '../../analyse/adaptations.js';
import { printAngularFunction } from './angular-functions.js';
import type { HelperMembers } from './helper-members.js';
import { printScopeUse } from './scope-uses.js';
import { isFoundLate, printAttributeExpression } from './links.js';

export interface ClassPrinter {
  print: Print;
  printStep: Print;
  /** The statements of one member, which start with a name for `this` if a function among them needs one. */
  printBody(root: Node | undefined, statements: () => string): string;
}

const isClassOrEnum = (node: Node) => node.type === 'ClassDeclaration' || node.type === 'TSEnumDeclaration';

function freeName(plan: ClassPlan, ...candidates: string[]): string {
  const names = new Set<string>();
  for (const root of plan.controller.shape.roots) {
    walk(root, (node) => void (isVariable(node) && !plan.controller.owners.ownerOf(node) && names.add(node.name)));
  }
  return claimName(names, ...candidates);
}

export function classPrinter(
  plan: ClassPlan,
  helpers: HelperMembers,
  className: string,
  requestAt: PrintOptions['requestAt'],
): ClassPrinter {
  const { shape, owners, accesses, references } = plan.controller;
  const isOnOwner = (target: Node): boolean => isMemberAccess(target) && !!owners.ownerOf(target.object);
  const silentWrites = new Set([...plan.controller.adaptations.silentWrites].filter((target) => !isOnOwner(target)));
  const adaptations = { ...plan.controller.adaptations, silentWrites };
  const self = freeName(plan, 'that');
  let root: Node | undefined;
  let needsSelf = false;
  const roots = new Set([shape.setup, ...(shape.linking?.holders ?? []), ...membersOf(plan).map(({ fn }) => fn)] as (
    Node | undefined
  )[]);

  function memberAt(node: Node): ClassMember | undefined {
    const member = plan.members.get(references.keyAt(node) ?? 'scope.');
    // Inside a class, its name holds before the field does.
    return member?.node && isClassOrEnum(member.node) && contains(member.node, node) ? undefined : member;
  }

  const isBound = (fn: Node): fn is FunctionNode =>
    isFunctionNode(fn) && !!bindCallOn(fn) && owners.isMethod(fn) && !needsFunctionKeyword(fn);

  /** A declaration inside a method turns into a constant, which must stand before its uses. */
  function becomesConstant(fn: Node): fn is Extract<Node, { type: 'FunctionDeclaration' }> {
    if (fn.type !== 'FunctionDeclaration' || !fn.id || shape.steps.includes(fn)) return false;
    if (variableSetBy(fn) || adaptations.constructors.has(fn)) return false;
    const block = parentOf(fn) as Node;
    const binding = bindingOf(fn.id);
    if (block.type !== 'BlockStatement' || binding?.declaration !== fn || ownThisIn(fn) || needsFunctionKeyword(fn))
      return false;
    const isPlain = (use: Node): boolean => contains(block, use) && !isConstructed(use) && !writerOf(use);
    return references.mentionedIn(fn).size > 0 && usesOf(binding).every(isPlain);
  }

  function instanceAt(node: Node): string {
    let start = unwrap(node);
    while (isMemberAccess(start)) start = unwrap(start.object);
    if (start.type === 'ThisExpression' && owners.ownerOf(start) === 'controller') return 'this';
    for (let above = parentOf(node); above && above !== root && !roots.has(above); above = parentOf(above)) {
      const keepsThis = isFunctionNode(above)
        ? becomesArrow(adaptations, above) || isBound(above) || becomesConstant(above)
        : above.type !== 'ClassBody' || shape.roots.includes(parentOf(above) as Node);
      if (keepsThis) continue;
      needsSelf = true;
      return self;
    }
    return 'this';
  }

  function printMember(member: ClassMember, at: Node): string {
    const code = `${instanceAt(at)}.${member.name}`;
    if (member.binding?.event) return `${code}.emit`;
    if (!isSignal(plan, member) && !isFoundLate(member)) return code;
    return isConstructed(accessOn(at) ?? at) || isConstructed(at) ? `(${code}())` : `${code}()`;
  }

  const isMoved = ({ id }: VariableDeclarator): boolean =>
    [...references.mentionedIn(id)].some((key) => plan.members.has(key));

  function printAssignment({ id, init }: VariableDeclarator): string {
    const end = 'typeAnnotation' in id && id.typeAnnotation ? id.typeAnnotation.start : id.end;
    const target = id.type === 'Identifier' ? print(id) : printParts(id, print, id.start ?? 0, end ?? 0);
    const code = init ? `${target} = ${print(init)}` : target;
    return init && id.type === 'ObjectPattern' ? `(${code})` : code;
  }

  function printBlock(block: Node): string | undefined {
    const constants = childrenOf(block).filter(becomesConstant);
    const isEarly = (fn: (typeof constants)[number]): boolean =>
      usesOf(bindingOf(fn.id as never) as never).some((use) => (use.start ?? 0) < (fn.start ?? 0));
    if (!constants.some(isEarly)) return undefined;
    const rest = printParts(
      block,
      (child) => (constants.includes(child as never) ? '' : print(child)),
      (block.start ?? 0) + 1,
    );
    return `{\n${constants.map(print).join('\n')}\n${rest}`;
  }

  function rewriteCall(call: Node): string | undefined {
    if (!isCall(call) || !isMemberAccess(call.callee)) return undefined;
    const listener = call.arguments[1];
    if (accesses.destroyListeners.has(call) && listener)
      return `${instanceAt(call.callee)}.${helpers.nameOf('destroyRef')}.onDestroy(${print(listener)})`;
    const fn = unwrap(call.callee.object);
    return isBound(fn) && bindCallOn(fn)?.call === call ? `(${printArrow(fn, print)})` : undefined;
  }

  function rewriteDeclaration(node: Node): string | undefined {
    if (node.type !== 'VariableDeclaration') return undefined;
    const kept = node.declarations.filter((one) => !owners.declarations.has(one));
    const end =
      parentOf(node)?.type.startsWith('For') &&
      !('body' in (parentOf(node) as Node) && (parentOf(node) as { body: unknown }).body === node)
        ? ''
        : ';';
    if (kept.some(isMoved)) return kept.map(printAssignment).join(', ') + end;
    if (kept.length === node.declarations.length) return undefined;
    return kept.length ? `${keywordOf(node, kept)} ${kept.map(print).join(', ')}${end}` : end;
  }

  /** A class of the set-up, or a function in one of its blocks, which the methods reach through a field. */
  function rewriteHandedOver(node: Node): string | undefined {
    if ((!isClassOrEnum(node) && node.type !== 'FunctionDeclaration') || !node.id) return undefined;
    const binding = node.type === 'FunctionDeclaration' ? variableSetBy(node) : bindingOf(node.id);
    const member = binding && plan.members.get(binding);
    if (!member) return undefined;
    const name = strictNameOf(node.id);
    const declared = node.type === 'FunctionDeclaration' ? printFunction(node, print, name) : printParts(node, print);
    const code = `${declared}\nthis.${member.name} = ${name};`;
    return parentOf(node)?.type === 'IfStatement' ? `{\n${code}\n}` : code;
  }

  const print: Print = printerWith({ adaptations, requestAt, rewrite });

  function rewrite(node: Node): string | undefined {
    const expression = printAttributeExpression(plan, node, print, instanceAt);
    if (expression) return expression;
    if (node === plan.controller.base?.applied) return `this.${argumentsMember}`;
    if (node.type === 'ReturnStatement' && root === shape.setup && isOfSetup(node)) return printReturn(node);
    const member = memberAt(node);
    const keys = accesses.watchedPaths.get(node);
    if (keys && member) return `() => ${[printMember(member, node), ...keys].join('?.')}`;
    const freed =
      printScopeUse(plan, node, helpers, { instanceAt, printMember }) ?? printAngularFunction(node, print, helpers.use);
    if (freed) return freed;
    if (member) return printMember(member, node);
    const owner = unwrap(node) === node ? owners.ownerOf(node) : undefined;
    if (owner) return owner === 'controller' ? instanceAt(node) : `${instanceAt(node)}.${helpers.scope()}`;
    if (isVariable(node) && shape.ownName && bindingOf(node) === shape.ownName) return className;
    if (becomesConstant(node)) return `const ${node.id && strictNameOf(node.id)} = ${printArrow(node, print)};`;
    return node.type === 'BlockStatement'
      ? printBlock(node)
      : (rewriteCall(node) ?? rewriteDeclaration(node) ?? rewriteHandedOver(node));
  }

  function printReturn(node: ReturnStatement): string {
    if (!doesMoreThanLeave(plan.controller, node)) return 'return;';
    const value = `(${print(node.argument as Node)});`;
    const { returns, source } = plan.controller;
    const member = memberAt(node);
    const alias = (): string => (member ? `this.${member.name}` : `this.${helpers.scope()}.${source.controllerAs}`);
    const code = returns.revealing.includes(node) ? `${alias()} = ${value}` : `;${value}`;
    if (node === shape.steps.at(-1)) return code;
    return parentOf(node)?.type === 'BlockStatement' ? `${code}\nreturn;` : `{\n${code}\nreturn;\n}`;
  }

  function isOfSetup(node: Node): boolean {
    const parent = parentOf(node);
    return !!parent && (isFunctionNode(parent) ? parent === shape.setup : isOfSetup(parent));
  }

  function printStep(step: Node): string {
    if (step.type === 'VariableDeclarator') {
      const declaration = parentOf(step) as Extract<Node, { type: 'VariableDeclaration' }>;
      return isMoved(step) ? `${printAssignment(step)};` : `${keywordOf(declaration, [step])} ${print(step)};`;
    }
    if (step.type === 'ClassProperty' || step.type === 'ClassPrivateProperty' || step.type === 'ObjectProperty') {
      return `this.${keyOf(step)} = ${print(step.value as Node)};`;
    }
    const code = print(step);
    const isOpen =
      !/[;}]$/.test(scriptOf(step).text.charAt((step.end ?? 0) - 1)) ||
      (step.type === 'ExpressionStatement' && !code.endsWith(';'));
    return isOpen ? `${code};` : code;
  }

  function printBody(of: Node | undefined, statements: () => string): string {
    [root, needsSelf] = [of, false];
    const code = statements();
    return needsSelf ? `const ${self} = this;\n${code}` : code;
  }

  return { print, printStep, printBody };
}
