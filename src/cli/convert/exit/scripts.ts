// What the app's AngularJS scripts do beside registering things, since those files stay behind.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { contains, dottedNameOf, isCall, isMemberAccess } from '../../syntax/variables.js';
import { isHtmlFile } from '../../workspace/find-files.js';
import { isRequire } from '../analyse/amd.js';
import { runsCode } from '../analyse/dead-code.js';
import { scriptRequested } from '../analyse/es-modules.js';
import type { Tie } from '../decide/ties.js';
import { blocksOf } from './blocks.js';
import { tie } from '../decide/tie.js';

/** Packages and files whose names say that they are for AngularJS. Their modules are judged as libraries. */
export const isOfAngularJs = (name: string): boolean =>
  /(^|[/@.-])(angular(js)?|ui-?router|oclazyload|borderpost)([/@.-]|$)/i.test(name) && !name.startsWith('@angular/');

/** Every call that hands something to AngularJS. */
const handoversOf = perApp((app): Node[] => [
  ...[...app.modules, ...app.registrations, ...app.states, ...blocksOf(app)].flatMap(({ call }) => call ?? []),
  ...app.scripts
    .flatMap(({ calls }) => calls)
    .filter(({ callee }) => /\bangular\.(bootstrap|module)$/.test(dottedNameOf(callee) ?? '')),
]);

export const legacyScriptsOf = perApp((app) => new Set(handoversOf(app).map(scriptOf)));

/** Whether converting the app leaves nothing of this file to load. */
export const isLegacyFile = (app: App, file: string): boolean =>
  isHtmlFile(file) || [...legacyScriptsOf(app)].some((script) => script.file === file);

export interface ScriptEffects {
  /** Packages and absolute paths that are imported for what they do, in their order. */
  imports: string[];
  styles: string[];
  ties: Tie[];
}

/** The statements that run as a file is loaded, also in a wrapping function. */
function stepsIn(statements: Node[]): Node[] {
  return statements.flatMap((statement) => {
    let value = statement.type === 'ExpressionStatement' ? unwrap(statement.expression) : undefined;
    if (value?.type === 'UnaryExpression') value = value.argument;
    if (!value || !isCall(value)) return statement;
    const { callee } = value;
    const isWrapping = /^(define|require|requirejs)$/.test(dottedNameOf(callee) ?? '') || keyOf(callee) === 'ready';
    const called = isMemberAccess(callee) && keyOf(callee) === 'call' ? callee.object : callee;
    const wrapper = isWrapping ? value.arguments.at(-1) : called;
    return wrapper && isFunctionNode(wrapper) && wrapper.body.type === 'BlockStatement'
      ? stepsIn(wrapper.body.body)
      : statement;
  });
}

function requestOf(statement: Node): { request: string; isBare: boolean } | undefined {
  if (statement.type === 'ImportDeclaration')
    return { request: statement.source.value, isBare: !statement.specifiers.length };
  const value = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const given = value && isCall(value) && isRequire(value.callee) ? value.arguments[0] : undefined;
  return given?.type === 'StringLiteral' ? { request: given.value, isBare: true } : undefined;
}

/** It declares something, or completes what is declared, and so moves with the code that uses that. */
function onlyDeclares(statement: Node): boolean {
  if (/Declaration$|^(Empty|Return)Statement$|^TS/.test(statement.type)) return true;
  const value = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  let target: Node | undefined = value?.type === 'AssignmentExpression' ? value.left : undefined;
  if (target && keyOf(target) === '$inject') return true;
  while (target && isMemberAccess(target)) target = target.object;
  if (target?.type !== 'Identifier') return false;
  const declaration = bindingOf(target)?.declaration;
  return (
    /^(module|exports)$/.test(target.name) ||
    /^(Function|Class)Declaration$|^VariableDeclarator$/.test(declaration?.type ?? '')
  );
}

const isInert = ({ ast }: Script): boolean =>
  stepsIn(ast.program.body).every((one) => onlyDeclares(one) && !(one.type === 'VariableDeclaration' && runsCode(one)));

export function effectsOfScripts(app: App): ScriptEffects {
  const effects: ScriptEffects = { imports: [], styles: [], ties: [] };
  const legacy = legacyScriptsOf(app);
  const requestedBy = (script: Script): Script[] =>
    stepsIn(script.ast.program.body).flatMap(
      (one) => scriptRequested(app, script, requestOf(one)?.request ?? '.none') ?? [],
    );
  const entries = app.scripts.filter((one) => legacy.has(one) || requestedBy(one).some((next) => legacy.has(next)));
  const inner = new Set(entries.flatMap(requestedBy));
  const seen = new Set<Script>();

  function visit(script: Script): void {
    if (seen.has(script)) return;
    seen.add(script);
    const handovers = handoversOf(app).filter((call) => scriptOf(call) === script);
    for (const statement of stepsIn(script.ast.program.body)) {
      const { request, isBare } = requestOf(statement) ?? {};
      const target = request && scriptRequested(app, script, request);
      if (target && (entries.includes(target) || (isBare && isInert(target)))) visit(target);
      else if (request && isBare && !isHtmlFile(request) && (target || !isOfAngularJs(request))) {
        const isOwn = request.startsWith('.');
        const file = target
          ? path.join(app.root, target.file)
          : isOwn
            ? path.join(app.root, path.dirname(script.file), request)
            : request;
        // A build step writes such a file from the templates, which are converted.
        if (!target && isOwn && /\b(templates?|tpls?|partials)(\.js)?$/i.test(request)) continue;
        effects[/\.(s?css|sass|less)$/.test(request) ? 'styles' : 'imports'].push(file);
      } else if (!request && !onlyDeclares(statement) && !handovers.some((call) => contains(statement, call))) {
        effects.ties.push(tie('tie-script', statement, textOf(statement).split('\n')[0]?.slice(0, 60) ?? ''));
      }
    }
  }
  for (const script of [...entries.filter((one) => !inner.has(one)), ...entries]) visit(script);
  return effects;
}
