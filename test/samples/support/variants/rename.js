// Gives a script's locals other names. AngularJS injects by a parameter's name, so those get an annotation or stay.
import { editScript, keyOf } from './script.js';

const injectingCalls =
  /^(config|run|controller|directive|filter|factory|service|provider|decorator|animation|invoke|instantiate)$/;

const isInsideController = (path) =>
  !!path.findParent(({ node }) => node.key?.name === 'controller' && node !== path.parent);

const annotate = (code) =>
  editScript(code, (text) => ({
    FunctionExpression(path) {
      const { params, start, end } = path.node;
      if (keyOf(path) !== 'controller' || !params.length || isInsideController(path)) return;
      text.appendLeft(start, `[${params.map(({ name }) => `'${name}', `).join('')}`).appendLeft(end, ']');
    },
  }));

function hasFreeParameters(path, code) {
  const { parent, node } = path;
  if (path.isClassMethod()) return node.kind !== 'constructor';
  if (path.isFunctionDeclaration()) {
    const uses = path.parentPath.scope.getBinding(node.id.name).referencePaths;
    return code.includes(`${node.id.name}.$inject`) || uses.every((use) => use.key === 'callee');
  }
  if (parent.type === 'ArrayExpression') return parent.elements[0].type === 'StringLiteral';
  if (parent.type === 'CallExpression') return !injectingCalls.test(parent.callee.property?.name ?? 'invoke');
  if (parent.type === 'ObjectProperty') return /^(link|pre|post|compile)$/.test(keyOf(path));
  return parent.type === 'AssignmentExpression' || parent.type === 'ReturnStatement';
}

function isLocal({ kind, path, scope }, code) {
  if (scope.path.isProgram() || path.isClassDeclaration() || path.isTSEnumDeclaration()) return false;
  // In sloppy mode, a function in a block is also seen outside it, where Babel finds no use of it.
  if (path.isFunctionDeclaration() && !path.parentPath.parentPath.isFunction()) return false;
  return kind !== 'param' || hasFreeParameters(scope.path, code);
}

/** `nextName` gets the names that the script's variables have, and gives one that is not among them. */
export function renameLocals(original, nextName) {
  const code = annotate(original);
  const variables = [];
  return editScript(code, (text) => ({
    Identifier(path) {
      if (!path.isReferencedIdentifier() && !path.isBindingIdentifier()) return;
      variables.push([path, path.scope.getBinding(path.node.name)]);
    },
    Program: {
      exit() {
        const taken = new Set(variables.map(([{ node }]) => node.name));
        const names = new Map();
        for (const [{ node, parent }, binding] of variables) {
          if (!binding || !isLocal(binding, code)) continue;
          if (!names.has(binding)) taken.add(names.set(binding, nextName(taken)).get(binding));
          const key = parent.shorthand ? `${node.name}: ` : '';
          text.update(node.start, node.start + node.name.length, key + names.get(binding));
        }
      },
    },
  }));
}
