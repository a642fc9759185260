// The names of the scope that an island's markup uses.
import { hasInterpolation, isPlainAttribute, partsOf } from '../../../syntax/template/index.js';
import type { Expression, HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { ForeignDirective } from './foreign.js';
import { withoutStrings } from './names.js';
import { assigns, bindingFor, scopeWritesOf } from './own-directives.js';
import { interpolationsIn, parseIfExpression } from './parse.js';

/** One use of a name by an island. */
export interface Mention {
  name: string;
  kind: 'read' | 'call' | 'write';
  argumentCount?: number;
  line: number;
  /** The property that follows it: `user` in `vm.user`. */
  property?: string;
  /** The name itself is assigned to, which makes it a name of the island's scope. */
  hides?: boolean;
  /** It publishes a form. */
  form?: boolean;
}

type Usage = Pick<Mention, 'kind' | 'argumentCount' | 'form'>;

/** Attributes through which the common libraries write. */
const twoWay = /^(ngModel|ngRef|isOpen|active|mdIsOpen|mdSelected\w*|mdSearchText|\w+(IsOpen|Loading|NoResults))$/;

/** The names along a path, without any `$parent` at its start. A computed step is `undefined`. */
function stepsOf(node: Expression): (string | undefined)[] | undefined {
  if (node.type === 'name') return node.name === '$parent' ? [] : [node.name];
  if (node.type === 'this') return [];
  const start = (node.type === 'member' || node.type === 'index') && stepsOf(node.object);
  if (!start) return undefined;
  return node.type === 'index'
    ? [...start, undefined]
    : !start.length && node.name === '$parent'
      ? []
      : [...start, node.name];
}

function inExpression(node: Expression, line: number, usage: Usage = { kind: 'read' }): Mention[] {
  if (node.type === 'assign') {
    return [...inExpression(node.target, line, { kind: 'write' }), ...inExpression(node.value, line)];
  }
  if (node.type === 'call') {
    const callee = inExpression(node.callee, line, { kind: 'call', argumentCount: node.args.length });
    return [...callee, ...node.args.flatMap((arg) => inExpression(arg, line))];
  }
  const [name, property, ...more] = stepsOf(node) ?? [];
  if (!name) return partsOf(node).flatMap((part) => inExpression(part, line));
  const indexes: Mention[] = [];
  for (let step: Expression = node; step.type === 'member' || step.type === 'index'; step = step.object) {
    if (step.type === 'index') indexes.push(...inExpression(step.index, line));
  }
  const own: Usage = usage.kind === 'call' && more.length ? { kind: 'read' } : usage;
  return [{ ...own, name, property, line, hides: usage.kind === 'write' && node.type === 'name' }, ...indexes];
}

function inSource(source: string, line: number, usage?: Usage): Mention[] {
  const body = parseIfExpression(source);
  if (body) return body.flatMap((node) => inExpression(node, line, usage));
  const paths = withoutStrings(source).matchAll(/(?<![.$\w])(?:\$parent\.)*([$A-Za-z_][$\w]*)(?:\.([$\w]+))?/g);
  return [...paths].map(([, name, property]) => ({ kind: 'read', name: name as string, property, line }));
}

const inText = (text: string, line: number): Mention[] =>
  interpolationsIn(text).flatMap((source) => inSource(source, line));

function inAttribute(
  attribute: HtmlAttribute,
  element: HtmlElement,
  foreign: ForeignDirective[],
  isItem: (name: string) => boolean,
): Mention[] {
  const { name, key, value, line } = attribute;
  const bare = value.replace(/\{\{[^]*?\}\}/g, ' ');
  if (hasInterpolation(value)) return [...inText(value, line), ...(isPlainAttribute(name) ? [] : inSource(bare, line))];
  const isForm =
    key === 'ngForm' ||
    (key === 'name' &&
      (element.name === 'form' ||
        element.key === 'ngForm' ||
        element.attributes.some((other) => other.key === 'ngForm')));
  if (isForm) return inSource(value, line, { kind: 'write', form: true });
  if (key === 'uiSref') return inSource(/\(([^]*)\)/.exec(value)?.[1] ?? (value.includes('{') ? value : ''), line);
  if (key === 'class') return value.includes(':') ? inSource(value, line) : [];
  if (/^ngRepeat/.test(key)) {
    const [, kept] = /\sas\s+([$\w]+)/.exec(value) ?? /\sin\s+\(?\s*([$\w.]+)\s*=[^=]/.exec(value) ?? [];
    return [...inSource(value, line), ...(kept ? inSource(kept, line, { kind: 'write' }) : [])];
  }
  const all = foreign.flatMap(({ facts }) => facts ?? []);
  const bound = all.flatMap((facts) => {
    const binding = bindingFor(facts, key);
    return binding ? { ...binding, isAssigned: assigns(facts, binding.property) } : [];
  });
  if (bound.length ? bound.every(({ mode }) => mode === '@') : isPlainAttribute(name) && !foreign.length) return [];
  // Most `=` bindings never write. For a loop's item, taking them at their word would slow and clutter every row.
  const writes =
    twoWay.test(key) || bound.some(({ mode, isAssigned }) => mode === '=' && (isAssigned || !isItem(value.trim())));
  return inSource(value, line, { kind: writes ? 'write' : 'read' });
}

/** For one node, without its children. `isItem` says whether a name is a variable of a loop around the island. */
export function mentionsIn(
  node: HtmlNode,
  attributes: HtmlAttribute[],
  foreign: ForeignDirective[],
  isItem: (name: string) => boolean,
): Mention[] {
  if (node.type !== 'element') return node.type === 'text' ? inText(node.value, node.line) : [];
  const published = foreign
    .flatMap(({ facts }) => facts ?? [])
    .filter(({ scope }) => scope === 'shared')
    .flatMap(scopeWritesOf)
    .map((name): Mention => ({ kind: 'write', name, hides: true, line: node.line }));
  return [...published, ...attributes.flatMap((attribute) => inAttribute(attribute, node, foreign, isItem))];
}
