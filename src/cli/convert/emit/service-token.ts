// Writes a service that is no class as an injection token.
import { isValidIdentifier } from '@babel/types';
import type { Function as FunctionNode, Node } from '@babel/types';
import { returnsValue } from '../../syntax/functions.js';
import { claimName, memberName, pascalCase, quoted } from '../../syntax/names.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { walk } from '../../syntax/tree.js';
import { isConstant, isVariable, usesOf } from '../../syntax/variables.js';
import { isRootMember, scopeUsesOf } from '../decide/scope-uses.js';
import { runtimeModule } from '../lower/lowering.js';
import type { Parameter } from '../read/controller-shape.js';
import type { Injectable } from '../../model/app.js';
import { printAngularFunction } from './class/angular-functions.js';
import { withComments } from './class/comments.js';
import { printFunction, printParts } from './class/print-parts.js';
import type { Print } from './class/print-parts.js';
import { printerWith } from './class/print.js';
import { strictNameOf } from './class/strict-mode.js';
import { printWatched } from './class/watched-text.js';
import type { ModuleWriter } from './module-writer.js';
import type { ServiceDraft } from './service-draft.js';

class TokenWriter {
  /** What the file declares above the token. */
  readonly declarations: string[] = [];
  private readonly renamed = new Map<Binding | undefined, string>();
  private readonly variables = new Set<string>();
  private readonly print: Print;
  private rootName: string | undefined;

  constructor(
    private readonly draft: ServiceDraft,
    private readonly module: ModuleWriter,
    private readonly tokenFor: (service: string) => string,
  ) {
    const { shape, settings, adaptations } = draft;
    const parameters = new Set(
      [shape, settings?.shape].flatMap((one) => one?.parameters.map(({ binding }) => binding)),
    );
    for (const root of [...shape.roots, ...(settings?.shape.roots ?? [])]) {
      walk(root, (node) => {
        if (node.type !== 'Identifier' || !bindingOf(node)) return;
        this.variables.add(node.name);
        // The factory's own variables would hide an import.
        if (!parameters.has(bindingOf(node)) && bindingOf(node) !== shape.ownName) module.taken.add(node.name);
      });
    }
    const rewrite = (node: Node): string | undefined =>
      this.printRootUse(node) ??
      (isVariable(node) ? this.renamed.get(bindingOf(node)) : printAngularFunction(node, this.print, module.use));
    this.print = printerWith({ adaptations, requestAt: module.requestAt, rewrite });
  }

  /** The factory's parameter list, return type and body. */
  factory(): string {
    const { form, shape, source } = this.draft;
    if (form === 'body') return this.inlined(shape.setup as FunctionNode);
    const made = form === 'value' ? this.print(shape.roots[0] as Node) : this.called(source.injectable as Injectable);
    return source.getter ? this.provided(made, source.getter) : `() => (${made})`;
  }

  private get root(): string {
    return (this.rootName ??= claimName(new Set([...this.variables, ...this.module.taken]), 'root', 'appRoot'));
  }

  private printRootUse(node: Node): string | undefined {
    const { helpers, roots, watched } = scopeUsesOf(this.draft.plan);
    const [used, text] = [helpers.get(node), watched.get(node)];
    if (used) return `${this.root}.${used.helper}.${used.name}`;
    if (!text) return roots.has(node) ? `${this.root}.data` : undefined;
    const codeOf = (name: string, key?: string): string | undefined => (key ? undefined : `${this.root}.data.${name}`);
    return `() => ${printWatched(text.expression, { codeOf, plus: () => this.module.use('plus', runtimeModule) })}`;
  }

  private injection(service: string): string {
    return `${this.module.use('inject', '@angular/core')}(${this.tokenFor(service)})`;
  }

  private argumentsFor({ injections }: Injectable): string[] {
    return injections.map(({ name }) => this.injection(name));
  }

  /** A variable for each parameter. One that has the name of an import gets another. */
  private injected(parameters: Parameter[]): string[] {
    const needed = parameters.filter(
      ({ binding, injected }) => usesOf(binding).length || this.draft.activeServices.includes(injected ?? ''),
    );
    const { plan } = this.draft;
    const isRoot = (binding: Binding): boolean => isRootMember(plan, plan.members.get(binding));
    const values = needed.map(({ binding, injected }) =>
      injected && !isRoot(binding) ? this.injection(injected) : 'undefined',
    );
    return needed.map(({ binding }, index) => {
      const { use: named } = this.module;
      if (isRoot(binding))
        return `const ${this.root} = ${named('inject', '@angular/core')}(${named('BpRoot', runtimeModule)});`;
      const [use] = usesOf(binding);
      if (!use) return `${values[index]};`;
      if (this.module.taken.has(binding.name)) {
        const taken = new Set([...this.variables, ...this.module.taken, ...this.renamed.values()]);
        const names = [memberName(binding.name), `${memberName(binding.name)}Value`];
        this.renamed.set(binding, claimName(taken, ...names.filter((one) => isValidIdentifier(one))));
      }
      return `${isConstant(binding) ? 'const' : 'let'} ${this.renamed.get(binding) ?? strictNameOf(use)} = ${values[index]};`;
    });
  }

  private inlined({ body, returnType }: FunctionNode): string {
    const injections = this.injected(this.draft.shape.parameters).join('\n');
    const statements = body.type === 'BlockStatement' ? this.print(body).slice(1, -1) : `return ${this.print(body)};`;
    return `()${returnType ? this.print(returnType) : ''} => {\n${injections}\n\n${statements.trim()}\n}`;
  }

  private called(injectable: Injectable): string {
    const { shape, source } = this.draft;
    const [code, ...additions] = shape.roots as [Node, ...Node[]];
    const name = shape.ownName?.name ?? claimName(this.module.taken, pascalCase(`${source.name} ${source.kind}`));
    this.module.taken.add(name);
    const isDeclared = code.type === 'ClassDeclaration' && code.id;
    const declaration = isFunctionNode(code)
      ? printFunction(code, this.print, name)
      : `${isDeclared ? '' : `const ${name} = `}${printParts(code, this.print)}`;
    const isArrow = code.type === 'ArrowFunctionExpression';
    this.declarations.push(
      withComments(code, isArrow ? `const ${name} = ${this.print(code)};` : declaration),
      ...additions.map((one) => withComments(one, this.print(one))),
    );
    const given = this.argumentsFor(injectable);
    if (isArrow) return `${name}(${given.join(', ')})`;
    const isInvoked = isFunctionNode(code) && !/^(service|provider)$/.test(source.kind);
    if (isInvoked) return `${name}.call(${['{}', ...given].join(', ')})`;
    // TypeScript lets `new` call only a class, and gives no credit for what a constructor returns.
    const isLoose = isFunctionNode(code) || (!!injectable.receiver && returnsValue(injectable.receiver));
    return `new ${isLoose ? `(${name} as any)` : name}(${given.join(', ')})`;
  }

  private provided(made: string, getter: Injectable): string {
    const { settings } = this.draft;
    const provider = claimName(new Set([...this.variables, ...this.module.taken]), 'provider');
    const given = this.argumentsFor(getter);
    this.renamed.set(settings?.provider, provider).delete(undefined);
    const constants = settings?.shape.parameters.filter(({ binding }) => binding !== settings.provider) ?? [];
    const call =
      getter.annotation === 'array'
        ? `$get.at(-1).call(${[provider, ...given].join(', ')})`
        : `$get(${given.join(', ')})`;
    const statements = [
      ...this.injected(constants),
      `const ${provider} = ${made};`,
      ...(settings?.shape.roots ?? []).map((one) => withComments(one, this.print(one))),
      `return ${provider}.${call};`,
    ];
    return `() => {\n${statements.join('\n')}\n}`;
  }
}

/** What the file declares above the token, and the token. */
export function writeToken(
  draft: ServiceDraft,
  name: string,
  module: ModuleWriter,
  tokenFor: (service: string) => string,
): { above: string[]; token: string } {
  const writer = new TokenWriter(draft, module, tokenFor);
  const type = module.use('InjectionToken', '@angular/core');
  const settings = `{\nprovidedIn: 'root',\nfactory: ${writer.factory()},\n}`;
  return {
    above: writer.declarations,
    token: `export const ${name} = new ${type}(${quoted(draft.source.name)}, ${settings});`,
  };
}
