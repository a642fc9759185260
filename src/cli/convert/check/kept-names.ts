// A binding keeps the name by which AngularJS's templates and ui-router's resolves know it. Where angular-eslint
// advises another, a comment says why it stays.
import { applyEdits, indentAt } from '../../workspace/edits.js';
import { insertAt } from './loosen.js';
import { ts } from './typescript.js';

/** The call of `input()`, `@Output()` or their like that declares the member. */
function bindingOf(member: ts.ClassElement): ts.CallExpression | undefined {
  const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
  return [...decorators.map(({ expression }) => expression), ts.isPropertyDeclaration(member) && member.initializer]
    .filter((one): one is ts.CallExpression => !!one && ts.isCallExpression(one))
    .find(({ expression }) => /^([iI]nput(\.required)?|[oO]utput)$/.test(expression.getText()));
}

function textOfProperty(node: ts.Node | undefined, name: string): string | undefined {
  const properties: readonly ts.Node[] = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
  const value = properties.filter(ts.isPropertyAssignment).find((one) => one.name.getText() === name)?.initializer;
  return value && ts.isStringLiteral(value) ? value.text : undefined;
}

function rulesAgainst(member: ts.ClassElement, selectors: string[], domEvents: readonly string[]): string[] {
  const binding = bindingOf(member);
  if (!binding) return [];
  const name = member.name?.getText() ?? '';
  const last = binding.arguments.at(-1);
  const alias = last && ts.isStringLiteral(last) ? last.text : textOfProperty(last, 'alias');
  const isOfSelector = selectors.some((one) =>
    [one, one + name.charAt(0).toUpperCase() + name.slice(1)].includes(alias ?? ''),
  );
  const isRenamed = !!alias && !isOfSelector;
  if (/^input/i.test(binding.expression.getText())) return isRenamed ? ['no-input-rename'] : [];
  const names = alias ? [name, alias] : [name];
  return [
    ...(names.some((one) => domEvents.includes(one)) ? ['no-output-native'] : []),
    ...(names.some((one) => /^on([^a-z]|$)/.test(one)) ? ['no-output-on-prefix'] : []),
    ...(isRenamed ? ['no-output-rename'] : []),
  ];
}

/** For formatted code, since such a comment holds for one line. */
export function explainKeptNames(code: string, domEvents: readonly string[]): string {
  const { statements } = ts.createSourceFile('component.ts', code, ts.ScriptTarget.Latest, true);
  const edits = statements.filter(ts.isClassDeclaration).flatMap((declaration) => {
    const call = ts.getDecorators(declaration)?.[0]?.expression;
    const selector = call && ts.isCallExpression(call) ? textOfProperty(call.arguments[0], 'selector') : undefined;
    return declaration.members.flatMap((member) => {
      const rules = rulesAgainst(member, selector?.match(/[\w$-]+/g) ?? [], domEvents);
      if (!rules.length) return [];
      const at = member.getStart();
      const listed = rules.map((rule) => `@angular-eslint/${rule}`).join(', ');
      const isOneLine = !bindingOf(member)?.getText().includes('\n');
      const reason = `${listed} -- Its users know it by this name.`;
      const indent = `\n${indentAt(code, at)}`;
      return isOneLine
        ? insertAt(at, `// eslint-disable-next-line ${reason}${indent}`)
        : [
            insertAt(at, `/* eslint-disable ${reason} */${indent}`),
            insertAt(member.end, ` /* eslint-enable ${listed} */`),
          ];
    });
  });
  return applyEdits(code, edits);
}
