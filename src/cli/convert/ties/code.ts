// The ties in a script of the Angular side.
import { isClassBody } from '@babel/types';
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import { bindingOf } from '../../syntax/scope.js';
import { textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { closest, keyOf, unwrap, walk } from '../../syntax/tree.js';
import { accessOn, isCall, isMemberAccess, isTypeNode, isVariable, placed } from '../../syntax/variables.js';
import { isAngular } from '../analyse/angular-functions.js';
import { legacyUsesOfBuiltIns } from '../decide/built-in-services.js';
import { injectionOf } from '../decide/injections.js';
import { isFreeName } from '../decide/scope-uses.js';
import { isLegacyEvent, tie } from '../decide/tie.js';
import { isSentBySuccessor } from '../read/successors.js';
import type { Tie } from '../decide/ties.js';
import { literalTextOf } from '../read/directive-element.js';
import { tiesOfDialogCall } from './dialogs.js';
import { importAt, requestsOf } from './sources.js';
import type { Sources } from './sources.js';

/** As in `angular`, `angular-cookies` and `@angular/upgrade/static`. */
const legacyPackage =
  /^(angular(-(animate|aria|cookies|messages|resource|route|sanitize|touch|translate|ui-.+))?|@angular\/upgrade|@uirouter\/angularjs|oclazyload)(\/|$)/;

/** The name under which the kit or Angular exports what an expression is. */
function helperAt(node: Node | undefined): string | undefined {
  const imported = node && importAt(unwrap(node));
  return imported && /^(borderpost\/|@angular\/core$)/.test(imported.request) ? imported.name : undefined;
}

/** The helper that an expression calls, with the token for `inject`. */
function helperCalledBy(node: Node | undefined): string | undefined {
  const helper = node && isCall(node) ? helperAt(node.callee) : undefined;
  return helper === 'inject' && node && isCall(node) ? helperAt(node.arguments[0]) : helper;
}

/** What a variable or a field of `this` starts as, or else the expression itself. */
export function originOf(expression: Node, sources: Sources): Node {
  const node = unwrap(expression);
  if (!isMemberAccess(node) || unwrap(node.object).type !== 'ThisExpression') return sources.valueOf(node) ?? node;
  const field = closest(node, isClassBody)?.body.find((member) => keyOf(member) === keyOf(node));
  return field?.type === 'ClassProperty' && field.value ? unwrap(field.value) : node;
}

const nameIn = (call: Node): string => {
  const first = isCall(call) ? call.arguments[0] : undefined;
  return first ? (literalTextOf(unwrap(first)) ?? textOf(first)) : textOf(call);
};

export function tiesOfScript(app: App, script: Script, sources: Sources): Tie[] {
  const ties: Tie[] = [];
  const madeBy = (node: Node): string | undefined => helperCalledBy(originOf(node, sources));
  const isRootData = (node: Node): boolean =>
    isMemberAccess(node) && keyOf(node) === 'data' && /^(BpRoot|injectRoot)$/.test(madeBy(node.object) ?? '');

  function service(node: Node, name: string): void {
    const ready = injectionOf(app, name);
    ties.push(ready ? { ...diagnose('tie-token', node, name, ready.name), name } : tie('tie-service', node, name));
  }

  function readCall(call: Extract<Node, { arguments: unknown; callee: unknown }>): void {
    const [helper, [first]] = [helperAt(call.callee), call.arguments];
    const text = first && literalTextOf(unwrap(first));
    if (isMemberAccess(call.callee) && keyOf(call.callee) === 'open' && madeBy(call.callee.object) === 'BP_MODAL')
      ties.push(...tiesOfDialogCall(call));
    else if (helper === 'injectScope') ties.push({ ...diagnose('tie-inject-scope', call), name: helper });
    else if (helper === 'cachedTemplate') ties.push(tie('tie-service', call, '$templateCache'));
    else if (helper === 'injectLegacy') service(call, nameIn(call));
    // A token that is only declared needs nothing.
    else if (helper === 'legacyToken' && placed(call)[1].type !== 'VariableDeclarator') service(call, nameIn(call));
    else if (/^inject$/i.test(helper ?? '') && text?.startsWith('$')) service(call, text);
    else if (
      text &&
      isLegacyEvent(text) &&
      !isSentBySuccessor(app, text) &&
      isMemberAccess(call.callee) &&
      /^\$?on$/.test(keyOf(call.callee) ?? '')
    )
      ties.push(tie('tie-event', call, text));
  }

  function readValue(node: Node): void {
    const [outer, parent] = placed(node);
    if (parent.type === 'ExportSpecifier' || (parent.type === 'VariableDeclarator' && parent.id === node)) return;
    const value = sources.valueOf(node);
    if (value && isCall(value) && helperAt(value.callee) === 'legacyToken') return service(node, nameIn(value));
    const access = accessOn(node);
    const isFilled =
      isCall(parent) && parent.arguments[0] === outer && /^(extend|assign|merge)$/.test(keyOf(parent.callee) ?? '');
    if (access && !isFreeName(keyOf(access)) && (isRootData(node) || madeBy(node) === 'injectInherited'))
      ties.push(tie('tie-scope', access, textOf(access)));
    else if (isRootData(node) && isCall(parent) && !isFilled) ties.push(tie('tie-scope', node, textOf(node)));
  }

  walk(script.ast.program, (node) => {
    if (isTypeNode(node) || node.type === 'ImportDeclaration' || ('declare' in node && node.declare)) return false;
    if (isAngular(node) || isAmbient(node, 'angular') || isAmbient(node, 'requirejs')) {
      ties.push(tie('tie-global', node, textOf(accessOn(node) ?? node)));
      return false;
    }
    if (isCall(node)) readCall(node);
    else if (isVariable(node) || isMemberAccess(node)) readValue(node);
    if ((isMemberAccess(node) || node.type === 'ObjectProperty') && /^(target|current)Scope$/.test(keyOf(node) ?? ''))
      ties.push(tie('tie-scope', node, textOf(node)));
    return undefined;
  });

  const serviceOf = (node: Node): string | undefined => madeBy(node)?.replace(/^BP_/, '$').toLowerCase();
  const hasGlobal = ties.some(({ code }) => code === 'tie-global');
  return [
    ...ties,
    ...legacyUsesOfBuiltIns({ serviceOf }, [script.ast.program]).map(({ node, name }) =>
      tie('tie-service', node, name),
    ),
    ...requestsOf(script)
      .filter(({ request }) => legacyPackage.test(request) && !(hasGlobal && request === 'angular'))
      .map(({ node, request }) => tie('tie-import', node, request)),
  ];
}

/** A global, also one that the file gives a type with `declare const`, or takes from `window`. */
function isAmbient(node: Node, name: string): boolean {
  if (isMemberAccess(node)) return keyOf(node) === name && /^(window|globalThis)$/.test(textOf(unwrap(node.object)));
  if (!isVariable(node) || node.name !== name) return false;
  const declaration = bindingOf(node)?.declaration;
  return !declaration || (declaration.type === 'VariableDeclarator' && !declaration.init);
}
