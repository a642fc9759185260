// What a directive has beside a controller: its compile and link functions, and a template that one of these puts in.
import type { Function as FunctionNode, Node } from '@babel/types';
import { reporterInto } from '../../diagnostics/reporter.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Directive, Template } from '../../model/app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { isCall, isConstant, isMemberAccess, usesOf } from '../../syntax/variables.js';
import { functionAt, linksAt, resultsOf } from './directive-functions.js';

export interface LinkCode {
  directive: Directive;
  compile?: FunctionNode;
  /** In the order in which they run. */
  links: FunctionNode[];
  /** The last of them is a post-link, which runs after those of the element's content. */
  hasPostLink: boolean;
  /** The fixed template that a link function puts into its element and compiles, and the steps that do so. */
  compiled?: { template: Template; steps: Node[] };
  blockers: Diagnostic[];
}

/** A function's statements, with each declarator by itself. The value of a last `return` is of no use to AngularJS. */
export function stepsOf({ body }: FunctionNode): Node[] {
  if (body.type !== 'BlockStatement') return [body];
  return body.body.flatMap((statement): Node[] => {
    if (statement.type === 'VariableDeclaration') return statement.declarations;
    if (statement.type === 'ReturnStatement' && statement === body.body.at(-1))
      return statement.argument ? [statement.argument] : [];
    return statement.type === 'EmptyStatement' ? [] : [statement];
  });
}

const callIn = (step: Node) => {
  const call = unwrap(step.type === 'ExpressionStatement' ? step.expression : step);
  return isCall(call) ? call : undefined;
};

/** Finds `element.html(fixed)` and a later `$compile(element.contents())(scope)`, which together are a `template`. */
function compiledBy(app: App, link: FunctionNode): LinkCode['compiled'] {
  const isParameter = (node: Node | undefined, position: number): boolean => {
    const binding = node?.type === 'Identifier' ? bindingOf(node) : undefined;
    return binding?.scope === link && binding.parameter === position;
  };
  const onElement = (node: Node | undefined, method: string): Node[] | undefined => {
    const call = node && callIn(node);
    const isIt = call && isMemberAccess(call.callee) && keyOf(call.callee) === method;
    return isIt && isParameter(unwrap((call.callee as { object: Node }).object), 1) ? call.arguments : undefined;
  };
  const steps = stepsOf(link);
  const [filling, ...others] = steps.filter((step) => onElement(step, 'html')?.length);
  const compiling = steps.slice(steps.indexOf(filling as Node)).find((step) => {
    const [linking, compile] = [callIn(step), callIn(callIn(step)?.callee ?? step)];
    if (!compile || app.serviceOf(compile.callee) !== '$compile' || linking?.arguments.length !== 1) return false;
    return !!onElement(compile.arguments[0], 'contents') && isParameter(linking.arguments[0], 0);
  });
  const markup = onElement(filling, 'html')?.[0];
  if (!filling || !markup || others.length || !compiling) return undefined;

  const variable = markup.type === 'Identifier' ? bindingOf(markup) : undefined;
  const declarator = variable?.scope === link && variable.declaration;
  const isOwn =
    declarator && declarator.type === 'VariableDeclarator' && isConstant(variable) && usesOf(variable).length === 2;
  if (declarator && !(isOwn && steps.includes(declarator))) return undefined;
  const template = app.templateAt((isOwn && declarator.init) || markup);
  return template && { template, steps: [...(isOwn ? [declarator] : []), filling, compiling] };
}

export function readLinkCode(app: App, directive: Directive): LinkCode {
  const code: LinkCode = { directive, links: [], hasPostLink: false, blockers: [] };
  const block = reporterInto(code.blockers);
  const { keys, name, kind } = directive;
  if (kind === 'component') return code;
  for (const key of ['terminal', 'multiElement']) {
    const property = keys.get(key);
    if (property?.value) block('link-stops-compiling', property, key);
  }
  const [link, compile] = [keys.get('link'), keys.get('compile')];
  const compiler = compile && functionAt(app, compile.node);
  if (compiler && isFunctionNode(compiler)) code.compile = compiler;
  // AngularJS ignores `link` beside `compile`.
  const [written, second] = code.compile ? resultsOf(code.compile) : link ? [link.node] : [];
  const found = written ? linksAt(app, written) : [];
  code.links = found.flatMap(({ fn }) => (fn && isFunctionNode(fn) ? [fn] : []));
  code.hasPostLink = found.some(({ isPre }) => !isPre);
  if (second || code.links.length < found.length || (compile && !code.compile))
    block('link-not-found', compile ?? link ?? directive, name);
  const last = code.links.at(-1);
  if (last && !keys.has('template') && !keys.has('templateUrl')) code.compiled = compiledBy(app, last);
  return code;
}
