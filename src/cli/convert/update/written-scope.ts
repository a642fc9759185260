// What a written component has put on AngularJS's scope, which is what its islands' names stand for.
import type { CallExpression, Node } from '@babel/types';
import { keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { indentAt } from '../../workspace/edits.js';
import type { MemberFacts, NameRef, TemplateUse } from '../decide/template/facts.js';
import { runtimeModule } from '../lower/lowering.js';
import { literalTextOf } from '../read/directive-element.js';
import type { WrittenComponent } from './written-component.js';

const isHidden = (member: Node): boolean => 'accessibility' in member && member.accessibility === 'private';

function isUntyped(member: Node): boolean {
  const annotation = member.type === 'ClassProperty' ? member.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' && annotation.typeAnnotation.type === 'TSAnyKeyword';
}

const isMethod = (member: Node): boolean => member.type === 'ClassMethod' && member.kind === 'method';

const takesAnyValues = (method: Node): boolean =>
  method.type === 'ClassMethod' &&
  method.params.every((one) => {
    const annotation = 'typeAnnotation' in one ? one.typeAnnotation : undefined;
    return annotation?.type !== 'TSTypeAnnotation' || /^TS(Any|Unknown)Keyword$/.test(annotation.typeAnnotation.type);
  });

export class WrittenScope {
  readonly aliases: string[];
  /** The member that holds the scope, or that `expose` adds. */
  readonly name: string;
  private readonly shared: string[];

  constructor(private readonly component: WrittenComponent) {
    this.aliases = this.setting('as');
    this.shared = this.setting('share');
    const taken = new Set(component.members.map(keyOf));
    const field = this.field;
    this.name = (field && keyOf(field)) ?? (taken.has('inherited') ? 'inheritedNames' : 'inherited');
  }

  isMember({ name, on }: NameRef): boolean {
    return on === 'controller' || this.aliases.includes(name) || this.shared.includes(name);
  }

  /** For a name that `isMember`. `uses` are the new ones, which the member's type was not chosen for. */
  memberOf({ name, on }: NameRef, uses: TemplateUse[]): MemberFacts {
    if (on === 'scope' && this.aliases.includes(name)) return { path: [], declared: true, is: 'object' };
    const member = this.component.members.find((one) => keyOf(one) === name && !('static' in one && one.static));
    if (!member || isHidden(member)) return { path: [name], cast: 'class', declared: true };
    const own = uses.filter((use) => use.name === name && !use.inIsland);
    if (isMethod(member) && own.every(({ kind }) => kind === 'call'))
      return { path: [name], declared: true, is: 'method', cast: takesAnyValues(member) ? undefined : 'class' };
    const needsCast =
      !isUntyped(member) && own.some(({ kind, path, context }) => kind !== 'read' || path.length > 0 || !!context);
    const isWritten = own.some(({ kind }) => kind === 'write');
    return { path: [name], declared: true, cast: needsCast ? (isWritten ? 'class' : 'member') : undefined };
  }

  /** Lets the template see the scope under `name`. */
  expose(): void {
    const { component, field, name } = this;
    if (field) {
      const [start, end] = [field.start ?? 0, field.end ?? 0];
      const text = component.source.text.slice(start, end).replace(/^private\b/, 'protected');
      return component.source.edit([{ start, end, text }]);
    }
    const [call] = this.sharingCalls;
    const statement = call && parentOf(call);
    const injection = (): string => `${component.addImport('injectInherited', runtimeModule)}()`;
    if (!call) return component.addMember(`protected readonly ${name} = ${injection()};`);
    if (statement?.type !== 'ExpressionStatement')
      throw component.source.unreadableAt(call.start ?? 0, 'it keeps its scope in no member');
    // That call may give the class a scope of its own, so this has to come after it.
    const given = injection();
    const placed = parentOf(this.sharingCalls[0] as Node) as Node;
    const indent = indentAt(component.source.text, placed.start ?? 0);
    component.replace(placed, `${component.textOf(placed)}\n${indent}this.${name} = ${given};`);
    component.addMember(`protected readonly ${name}: any;`);
  }

  /** With no island left, what the class shares needs no AngularJS. Child states and parts may still inherit it. */
  release(): void {
    const { component } = this;
    const isPlain = (call: CallExpression): boolean => {
      const [, given] = call.arguments;
      const isRequired =
        given?.type === 'ObjectExpression' && given.properties.some((one) => keyOf(one) === 'requiredAs');
      return !!given && !isRequired && parentOf(call)?.type === 'ExpressionStatement';
    };
    if (!this.callsOf('injectScope').some(isPlain)) return;
    const shareNames = component.addImport('shareNames', runtimeModule);
    component.replace((this.callsOf('injectScope').find(isPlain) as CallExpression).callee, shareNames);
    component.removeImportIfUnused('injectScope', runtimeModule);
  }

  private get field(): Node | undefined {
    const holders = ['injectInherited', 'injectScope'].flatMap((name) => this.callsOf(name)).map(parentOf);
    const targets = holders.flatMap((one) => (one?.type === 'AssignmentExpression' ? (keyOf(one.left) ?? []) : []));
    return this.component.members.find((member) => holders.includes(member) || targets.includes(keyOf(member) ?? ''));
  }

  private get sharingCalls(): CallExpression[] {
    return ['injectScope', 'shareNames'].flatMap((name) => this.callsOf(name));
  }

  private callsOf(name: string): CallExpression[] {
    const local = this.component.localNameOf(name, runtimeModule);
    return this.component.nodes
      .filter((node) => node.type === 'CallExpression')
      .filter(({ callee }) => callee.type === 'Identifier' && callee.name === local);
  }

  private setting(key: string): string[] {
    const unreadable = (node: Node): Error =>
      this.component.source.unreadableAt(node.start ?? 0, 'what it shares with AngularJS is not spelled out');
    return this.sharingCalls.flatMap(({ arguments: [, given] }) => {
      if (!given) return [];
      if (given.type !== 'ObjectExpression' || !given.properties.every(keyOf)) throw unreadable(given);
      const property = given.properties.find((one) => keyOf(one) === key);
      const value = property?.type === 'ObjectProperty' ? unwrap(property.value) : undefined;
      const items = value?.type === 'ArrayExpression' ? value.elements : value ? [value] : [];
      return items.map((item) => {
        const text = literalTextOf(item ?? undefined);
        if (text === undefined) throw unreadable(given);
        return text;
      });
    });
  }
}
