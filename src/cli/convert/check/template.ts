// What Angular's compiler would refuse in a generated template, whatever the types of its values.
import type { AST, Binary, PropertyRead, TmplAstElement } from '@angular/compiler';
import type { ClassDeclaration } from '@babel/types';
import { keyOf, parentOf } from '../../syntax/tree.js';
import type { AngularCompiler } from './angular-compiler.js';
import type { ParsedModule, SyntaxFault } from './syntax.js';

/** What a template may rely on in its component. */
export interface Host {
  /** Those that are not private. */
  members: ReadonlySet<string>;
  /** Its decorator allows elements and properties that HTML does not have. */
  hasSchemas: boolean;
  /** The tags and the attributes that select the twins which it imports. */
  selectors?: readonly string[];
}

export function hostIn({ nodes }: ParsedModule, className: string): Host {
  const declaration = nodes.find(
    (node): node is ClassDeclaration => node.type === 'ClassDeclaration' && node.id?.name === className,
  );
  const settings = declaration?.decorators?.flatMap(({ expression }) =>
    'arguments' in expression ? expression.arguments : [],
  );
  const members = declaration?.body.body.filter((one) => !('accessibility' in one && one.accessibility === 'private'));
  return {
    members: new Set(members?.flatMap((member) => keyOf(member) ?? [])),
    hasSchemas: nodes.some(
      (node) =>
        node.type === 'ObjectProperty' && keyOf(node) === 'schemas' && settings?.includes(parentOf(node) as never),
    ),
  };
}

/** Angular's directives and the kit's, such as `ngTemplateOutlet` and `bpModel`, have inputs of their own. */
const hasDirective = ({ name, attributes, inputs, outputs }: TmplAstElement): boolean =>
  /^(bp-|ng-container$)/.test(name.replace(/^:\w+:/, '')) ||
  [...attributes, ...inputs, ...outputs].some((one) => /^(bp|ng)[A-Z]/.test(one.name));

/** Names that every template has. */
const builtIns = new Set(['$any', '$event']);

export function templateChecker(angular: AngularCompiler): (html: string, host: Host) => SyntaxFault[] {
  const dom = new angular.DomElementSchemaRegistry();

  function unknownIn(element: TmplAstElement): SyntaxFault[] {
    const tag = element.name.replace(/^:xhtml:/, '');
    if (!dom.hasElement(tag, []))
      return [{ reason: `'${tag}' is not a known element`, at: element.sourceSpan.start.offset }];
    return element.inputs
      .filter(({ type, name }) => type === angular.BindingType.Property && !/^(class|style)$/.test(name))
      .filter(({ name }) => dom.validateProperty(name).error || !dom.hasProperty(tag, dom.getMappedPropName(name), []))
      .map(({ name, sourceSpan }) => ({
        reason: `'${name}' cannot be bound on '${tag}'`,
        at: sourceSpan.start.offset,
      }));
  }

  return (html, { members, hasSchemas, selectors = [] }) => {
    const { errors, nodes } = angular.parseTemplate(html, 'template', { preserveWhitespaces: true });
    const refused = errors?.filter(({ level }) => level === angular.ParseErrorLevel.ERROR) ?? [];
    if (refused.length)
      return refused.map(({ msg, span }) => ({
        reason: msg.replace(/ in template@\d+:\d+|\n[^]*/g, ''),
        at: span.start.offset,
      }));

    const bound = new angular.R3TargetBinder(null).bind({ template: nodes });
    const faults: SyntaxFault[] = [];
    const isOwnName = (ast: AST): ast is PropertyRead =>
      ast instanceof angular.PropertyRead &&
      (ast.receiver instanceof angular.ImplicitReceiver || ast.receiver instanceof angular.ThisReceiver);

    class Search extends angular.CombinedRecursiveAstVisitor {
      override visitElement(element: TmplAstElement): void {
        const hasTwin = [element, ...element.attributes, ...element.inputs].some(({ name }) =>
          selectors.includes(name),
        );
        if (!hasSchemas && !hasTwin && !hasDirective(element)) faults.push(...unknownIn(element));
        super.visitElement(element);
      }

      override visitPropertyRead(read: PropertyRead, context: unknown): void {
        const { name, nameSpan } = read;
        if (isOwnName(read) && !bound.getExpressionTarget(read) && !members.has(name) && !builtIns.has(name))
          faults.push({ reason: `the class has no '${name}' that a template can see`, at: nameSpan.start });
        super.visitPropertyRead(read, context);
      }

      override visitBinary(binary: Binary, context: unknown): void {
        const { operation, left } = binary;
        if (operation === '=' && isOwnName(left) && bound.getExpressionTarget(left))
          faults.push({
            reason: `the template's own variable '${left.name}' cannot be assigned`,
            at: left.nameSpan.start,
          });
        super.visitBinary(binary, context);
      }
    }
    const search = new Search();
    for (const node of nodes) search.visit(node);
    return faults;
  };
}
