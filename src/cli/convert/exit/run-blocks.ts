// A run block moves as a service does, and is then made as the app starts.
import { groupBy } from '../../group-by.js';
import type { App, Module } from '../../model/app.js';
import { reachOf } from '../../setup/root-module.js';
import { returnsValue } from '../../syntax/functions.js';
import { claimName, memberName, quoted } from '../../syntax/names.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { isMemberAccess } from '../../syntax/variables.js';
import type { FileChange } from '../../workspace/changes.js';
import { applyEdits } from '../../workspace/edits.js';
import type { Tie } from '../decide/ties.js';
import { changeOf } from '../emit/state-edit.js';
import type { ServiceSource } from '../read/services.js';
import { blocksOf, inStartOrder, onlyCachesTemplates } from './blocks.js';
import { tie } from '../decide/tie.js';

/** In the order in which they run. */
export function runBlocksOf(app: App, root: Module): { sources: ServiceSource[]; ties: Tie[] } {
  const blocks = blocksOf(app).filter((one) => one.phase === 'run' && !onlyCachesTemplates(one));
  const taken = new Set(app.registrations.map(({ name }) => name));
  const eager = reachOf(app, root);
  const ties: Tie[] = [];
  const sources = inStartOrder(app, root, blocks).flatMap(({ injectable, call, module }): ServiceSource[] => {
    const { node, file, line } = injectable;
    if (!call || !isMemberAccess(call.callee) || (module && !eager.has(module))) {
      ties.push(
        tie(
          'tie-block',
          injectable,
          'run block',
          call ? 'is in a module that is not loaded at the start' : 'is registered in a way that cannot be followed',
        ),
      );
      return [];
    }
    const own =
      'id' in node && node.id && !/^run(Block)?$/i.test(node.id.name) ? node.id.name : `${module ?? 'app'} start`;
    const isFactory = isFunctionNode(node) && (node.type === 'ArrowFunctionExpression' || returnsValue(node));
    const name = claimName(taken, memberName(own));
    return [{ kind: isFactory ? 'factory' : 'service', name, file, line, call, recipe: call.arguments[0], injectable }];
  });
  return { sources, ties };
}

/** Turns each `.run(x)` into `.service('name', x)`. */
export const registerAsServices = (app: App, sources: ServiceSource[]): FileChange[] =>
  [...groupBy(sources, ({ call }) => scriptOf(call))].map(([script, some]) => {
    const edits = some.flatMap(({ kind, name, call, recipe }) => {
      const method = 'callee' in call && 'property' in call.callee ? call.callee.property : call;
      const at = recipe?.start ?? 0;
      return [
        { start: method.start ?? 0, end: method.end ?? 0, text: method.type === 'Identifier' ? kind : quoted(kind) },
        { start: at, end: at, text: `${quoted(name)}, ` },
      ];
    });
    return changeOf(app, script, applyEdits(script.text, edits));
  });
