import { parse } from '@babel/parser';
import babelTraverse from '@babel/traverse';

const traverse = babelTraverse.default ?? babelTraverse;

const isPropertyName = ({ key, parent }) => (key === 'property' || key === 'key') && !parent.computed;

/**
 * The variables of a script, globals too. Each has its `name`, the `offsets` at which that stands, and the `rivals`
 * whose name it cannot share. It is `fixed` if its name means something outside the script.
 */
export function variablesOf(code) {
  const variables = new Map();
  const uses = [];
  traverse(parse(code), {
    Identifier(path) {
      if (isPropertyName(path) || path.key === 'label') return;
      const { name, start } = path.node;
      // A declared function's name belongs to the scope around it.
      const scope =
        path.key === 'id' && path.parentPath.isDeclaration() ? path.parentPath.parentPath.scope : path.scope;
      const binding = scope.getBinding(name);
      const key = binding ?? name;
      if (!variables.has(key)) {
        variables.set(key, { name, offsets: [], rivals: new Set(), fixed: !binding?.scope.parent });
      }
      const variable = variables.get(key);
      variable.offsets.push(start);
      variable.fixed ||= !!(path.parent.shorthand || path.parentPath.parent.shorthand);
      uses.push({ variable, scope, home: binding?.scope });
    },
  });
  for (const { variable, scope, home } of uses) {
    for (let around = scope; around && around !== home?.parent; around = around.parent) {
      for (const binding of Object.values(around.bindings)) {
        const rival = variables.get(binding);
        if (!rival || rival === variable) continue;
        variable.rivals.add(rival);
        rival.rivals.add(variable);
      }
    }
  }
  return [...variables.values()];
}
