import { createRequire } from 'node:module';
import type Traverse from '@babel/traverse';
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { scriptOf } from './script.js';
import type { Script } from './script.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';

const pathsByScript = new WeakMap<Script, Map<Node, NodePath>>();

function findPaths(script: Script): Map<Node, NodePath> {
  // Loaded on first use, since a scan does without it.
  const traverse = (createRequire(import.meta.url)('@babel/traverse') as typeof Traverse).default;
  const paths = new Map<Node, NodePath>();
  try {
    traverse(script.ast, { enter: (path) => void paths.set(path.node, path) });
  } catch {
    const reason = 'it declares one name twice in a scope, or chains more calls than can be followed';
    throw new UnreadableFile(script.file, reason, 'Rename the second declaration, or split the chain');
  }
  return paths;
}

/**
 * Babel's path of a node, with its full scope analysis. The first call for a file costs a few times its parse, so it
 * suits the files that get edited. To look a name up in any file, `bindingOf` is cheaper.
 */
export function nodePathOf<T extends Node>(node: T): NodePath<T> {
  const script = scriptOf(node);
  const paths = pathsByScript.get(script) ?? findPaths(script);
  pathsByScript.set(script, paths);
  return paths.get(node) as NodePath<T>;
}
