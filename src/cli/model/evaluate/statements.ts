import type * as t from '@babel/types';
import { parentOf } from '../../syntax/tree.js';
import { evaluateClass } from './classes.js';
import type { Environment } from './environment.js';
import { evaluate, trace } from './expressions.js';
import { entriesOf, itemsOf } from './members.js';
import { declareEnum, declareNamespace } from './namespaces.js';
import { binary } from './operators.js';
import { assignTo } from './patterns.js';
import { Opaque, Thing, truthOf } from './values.js';
import type { Slot } from './values.js';

/** How a statement ends, if not by going on to the next. */
type Exit = 'return' | 'throw' | 'break' | 'continue' | undefined;

export function execute(statements: readonly t.Node[], env: Environment): Exit {
  for (const statement of statements) {
    const exit = executeOne(statement, env);
    if (exit) return exit;
  }
  return undefined;
}

/** Follows statements that may not run. If they would leave, what comes after them may not run either. */
function executeMaybe(work: () => Exit, { machine }: Environment): Exit {
  const exit = machine.maybe(work);
  if (exit && exit !== 'throw') machine.doubt++;
  return exit;
}

function executeIf(first: t.IfStatement, env: Environment): Exit {
  let node: t.Statement | null | undefined = first;
  const exits: Exit[] = [];
  for (; node?.type === 'IfStatement'; node = node.alternate) {
    const { test, consequent }: t.IfStatement = node;
    const truth = truthOf(evaluate(test, env));
    if (truth === undefined) exits.push(executeMaybe(() => executeOne(consequent, env), env));
    if (!truth) continue;
    node = consequent;
    break;
  }
  const last = node;
  if (!exits.length) return last ? executeOne(last, env) : undefined;
  exits.push(last ? executeMaybe(() => executeOne(last, env), env) : undefined);
  return exits.every((exit) => exit === 'return' || exit === 'throw') ? 'return' : undefined;
}

function executeSwitch({ discriminant, cases }: t.SwitchStatement, env: Environment): Exit {
  const value = evaluate(discriminant, env);
  const matches = cases.map(({ test }) => !!test && truthOf(binary('===', value, evaluate(test, env))));
  if (matches.includes(undefined)) {
    for (const { consequent } of cases) env.machine.maybe(() => execute(consequent, env));
    return undefined;
  }
  const start = matches.includes(true) ? matches.indexOf(true) : cases.findIndex(({ test }) => !test);
  const exit = execute(start < 0 ? [] : cases.slice(start).flatMap(({ consequent }) => consequent), env);
  return exit === 'break' ? undefined : exit;
}

const endsLoop = (exit: Exit): boolean => !!exit && exit !== 'continue';
const afterLoop = (exit: Exit): Exit => (exit === 'break' ? undefined : exit);

function executeLoop(node: t.ForStatement | t.WhileStatement | t.DoWhileStatement, env: Environment): Exit {
  const { init, update } = node.type === 'ForStatement' ? node : { init: null, update: null };
  if (init?.type === 'VariableDeclaration') executeOne(init, env);
  else if (init) evaluate(init, env);
  const { doubt } = env.machine;
  for (let isFirst = true; ; isFirst = false) {
    const isDue = !node.test || (isFirst && node.type === 'DoWhileStatement');
    const truth = isDue || truthOf(evaluate(node.test ?? node, env));
    if (truth === false) return undefined;
    // With no test to settle it, a loop that something unknown may have left has no known end either.
    if (truth === undefined || (env.machine.doubt > doubt && !update)) break;
    const exit = executeOne(node.body, env);
    if (endsLoop(exit)) return afterLoop(exit);
    if (update) evaluate(update, env);
  }
  // One round stands for all that are left. The update goes first, so that the counter is unknown in it.
  if (update) env.machine.maybe(() => evaluate(update, env));
  for (let round = update ? 1 : 0; round < 2; round++) env.machine.maybe(() => executeOne(node.body, env));
  return undefined;
}

function executeEach(node: t.ForInStatement | t.ForOfStatement, outer: Environment): Exit {
  const subject = evaluate(node.right, outer);
  const items: Slot[] =
    node.type === 'ForOfStatement' ? itemsOf(subject) : entriesOf(subject, outer).map(([value]) => ({ value }));
  if (node.type === 'ForInStatement' && subject instanceof Thing && subject.partial) {
    items.push({ value: new Opaque(), maybe: true });
  }
  const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
  for (const item of items) {
    const round = (): Exit => {
      const env = outer.enter(node);
      if (target) assignTo(target, item, env);
      return executeOne(node.body, env);
    };
    const exit = item.maybe ? void outer.machine.maybe(round) : round();
    if (endsLoop(exit)) return afterLoop(exit);
  }
  return undefined;
}

function declare(node: t.Node, env: Environment): void {
  if ('declare' in node && node.declare) return;
  switch (node.type) {
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) if (init) assignTo(id, trace(init, env), env);
      return;
    case 'ClassDeclaration':
      return env.assign(node.id?.name ?? '', { value: evaluateClass(node, env), origin: node });
    case 'TSEnumDeclaration':
      return declareEnum(node, env);
    case 'TSModuleDeclaration':
      return declareNamespace(node, env);
    case 'ExportNamedDeclaration':
      if (node.declaration) declare(node.declaration, env);
      return env.machine.linker.link(node, env);
    case 'FunctionDeclaration':
      if (node.id && parentOf(node)?.type === 'Program') {
        env.machine.linker.publish(node.id.name, env.lookUp(node.id.name), env);
      }
      return;
    default:
      return env.machine.linker.link(node, env);
  }
}

function executeOne(node: t.Node, env: Environment): Exit {
  env.machine.step();
  switch (node.type) {
    case 'ExpressionStatement':
      return void evaluate(node.expression, env);
    case 'BlockStatement':
      return execute(node.body, env.enter(node));
    case 'ReturnStatement':
      env.frame.results.push(node.argument ? trace(node.argument, env) : { value: undefined });
      return 'return';
    case 'ThrowStatement':
      return 'throw';
    case 'BreakStatement':
      return 'break';
    case 'ContinueStatement':
      return 'continue';
    case 'IfStatement':
      return executeIf(node, env);
    case 'SwitchStatement':
      return executeSwitch(node, env.enter(node));
    case 'ForStatement':
      return executeLoop(node, env.enter(node));
    case 'WhileStatement':
    case 'DoWhileStatement':
      return executeLoop(node, env);
    case 'ForInStatement':
    case 'ForOfStatement':
      return executeEach(node, env);
    case 'TryStatement': {
      const exit = executeOne(node.block, env);
      const caught = exit === 'throw' && node.handler ? executeOne(node.handler.body, env.enter(node.handler)) : exit;
      return (node.finalizer && executeOne(node.finalizer, env)) ?? caught;
    }
    case 'LabeledStatement':
    case 'WithStatement':
      return afterLoop(executeOne(node.body, env));
    default:
      return void declare(node, env);
  }
}
