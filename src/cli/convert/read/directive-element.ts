// What a directive's code does with its element, and with the page around it.
import type { Node } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { accessOn, isCall, isCalled, isMemberAccess, placed } from '../../syntax/variables.js';
import { ValueFlow } from './value-flow.js';

const givesElementBack = /^(addClass|removeClass|toggleClass|removeAttr|on|off|one|bind|unbind|show|hide|get)$/;
const leavesContent = /^(hasClass|attr|css|tagName|nodeName|[gs]etAttribute|classList|(add|remove)EventListener)$/;
const searchesPage = /^(replaceWith|querySelector\w*|getElementsBy\w+|innerHTML|textContent|childNodes)$/;
const movesNodes =
  /^(html|text|append\w*|prepend|remove|removeChild|empty|wrap\w*|replace\w+|insert\w+|detach|innerHTML|textContent)$/;
const listens = /^(on|one|bind|addEventListener)$/;

/** The arguments of the call of a method, if it is called. */
export function argumentsOf(access: Node): Node[] {
  const [, call] = placed(access);
  return isCalled(access) && isCall(call) ? call.arguments.map(unwrap) : [];
}

export function literalTextOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

function isJQuery(node: Node): boolean {
  if (node.type !== 'Identifier') return isMemberAccess(node) && keyOf(node) === 'element' && isCalled(node);
  const binding = bindingOf(node);
  // An import or a wrapper's parameter may call it anything, so there a call with a selector counts too.
  const [selector] = argumentsOf(node);
  const isLookUp = !!binding && binding.declaration.type !== 'FunctionDeclaration' && isFromOutside(binding.scope);
  return /^(\$|jQuery)$/.test(node.name) || (isLookUp && /^[#.][a-z]/i.test(literalTextOf(selector) ?? ''));
}

const isFromOutside = (scope: Node): boolean => scope === scriptOf(scope).ast.program || isCalled(scope);

/** By the time of an event all the content is there, so a listener that only looks at it does no harm. */
function isInPassiveListener(node: Node): boolean {
  for (let fn = closest(node, isFunctionNode); fn; fn = closest(fn, isFunctionNode)) {
    const [, call] = placed(fn);
    if (!isCall(call) || !listens.test(keyOf(call.callee) ?? '')) continue;
    let moves = false;
    walk(fn, (part) => void (moves ||= isMemberAccess(part) && movesNodes.test(keyOf(part) ?? '')));
    return !moves;
  }
  return false;
}

/** As in `$('html, body').animate({ scrollTop: 0 })`. */
function worksOnWholePage(jQuery: Node): boolean {
  const [target] = argumentsOf(jQuery);
  const isPage =
    target?.type === 'Identifier' ? target.name === 'window' : /^(html|body|,|\s)+$/.test(literalTextOf(target) ?? '');
  const method = accessOn(parentOf(jQuery) as Node);
  return isPage && !!method && /^(animate|scrollTop|width|height|\w+Class)$/.test(keyOf(method) ?? '');
}

export class ElementUses {
  touchesContent = false;
  listens = false;
  readonly attributes = new Set<string>();
  readonly flow: ValueFlow;
  readonly #wrappers = new Set<Node>();

  constructor(app: ValueFlow['app'], onEnter: (fn: Node) => void) {
    this.flow = new ValueFlow(app, {
      onEnter,
      onMember: (access) => this.#onMember(access),
      onEscape: (use) => {
        const call = parentOf(use) as Node;
        if (!isCall(call) || !isJQuery(call.callee) || call.arguments[0] !== use) return this.touch(use);
        this.#wrappers.add(call.callee);
        this.flow.from(call);
      },
    });
  }

  touch(node: Node): void {
    this.touchesContent ||= !isInPassiveListener(node);
  }

  /** A search of the page may find the content too. Ask after the element has been followed. */
  noteSearch(node: Node): void {
    if (isMemberAccess(node) && searchesPage.test(keyOf(node) ?? '')) return this.touch(node);
    if (!isCall(node) || !isJQuery(node.callee) || this.#wrappers.has(node.callee)) return;
    const isSearch = node.callee.type === 'Identifier' || literalTextOf(node.arguments[0]) !== undefined;
    if (isSearch && !worksOnWholePage(node.callee)) this.touch(node);
  }

  #onMember(access: Node): void {
    const key = keyOf(access) ?? '';
    const [first, second] = argumentsOf(access);
    const name = literalTextOf(first);
    if (name && /^(attr|getAttribute)$/.test(key)) this.attributes.add(name);
    this.listens ||= listens.test(key) || /^(off|unbind)$/.test(key);
    if (key === '0' && isMemberAccess(access)) this.flow.from(access);
    else if (givesElementBack.test(key) || (/^(attr|css)$/.test(key) && (second || first?.type === 'ObjectExpression')))
      this.flow.from(placed(access)[1]);
    else if (!leavesContent.test(key)) this.touch(access);
  }
}
