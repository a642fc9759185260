import type { TemplateAnalysis } from '../analyse/template/analysis.js';
import type { TemplateDecision } from '../decide/template/decision.js';
import type { TemplateScope } from '../decide/template/scopes.js';
import { NameSupply } from '../analyse/template/name-supply.js';
import type { Twin } from '../libraries/twin.js';
import { variable } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import type { NgExpression, NgImport, NgLet, NgTemplate } from './tree.js';

export const runtimeModule = 'borderpost/angular';

/** The template variables that stand for one of AngularJS's scopes. Each is made when something first needs it. */
export interface ScopeVariables {
  declarations: NgLet[];
  /** The object of a block's own names, or the real scope in a slot. */
  holder?: string;
  /** A loop's item and key, by their names in AngularJS. */
  locals: Map<string, NgValue>;
  /** Other names for `$index` and its like, for use in an inner loop. */
  aliases: Map<string, string>;
  /** It is a `@for`, with an `$index` of its own. */
  hidesIndex?: boolean;
}

/** What the lowering of one template shares: its names, its imports and its variables. */
export class Lowering {
  readonly analysis: TemplateAnalysis;
  readonly names: NameSupply;
  readonly imports = new Map<string, NgImport>();
  readonly hostDirectives = new Set<string>();
  /** The twins that share an element with another, by class. Angular starts them in the order of their imports. */
  readonly linkOrder = new Map<string, { priority: number; key: string }>();
  readonly fields = new Map<string, NgTemplate['fields'][number]>();
  readonly islands: NgTemplate['islands'] = [];
  comparesLoosely = false;
  private readonly variables = new Map<TemplateScope, ScopeVariables>();
  private readonly givenNames = new Map<object, string>();

  constructor(
    readonly decision: TemplateDecision,
    /** What the class imports the islands from. */
    readonly islandsPath: string,
  ) {
    this.analysis = decision.analysis;
    this.names = new NameSupply(
      (name) => this.analysis.names.has(name) || !!decision.screen.classFacts.isTaken?.(name),
    );
  }

  variablesOf(scope: TemplateScope): ScopeVariables {
    if (!this.variables.has(scope))
      this.variables.set(scope, { declarations: [], locals: new Map(), aliases: new Map() });
    return this.variables.get(scope) as ScopeVariables;
  }

  /** Imports a directive or a pipe of the kit's. */
  declare(name: string, from = runtimeModule): void {
    this.imports.set(name, { name, from, declarable: true });
  }

  /** Imports a twin, which the template selects by this tag or attribute. */
  declareTwin({ className: name, from, pipe }: Twin, selector?: string): void {
    const selectors = [this.imports.get(name)?.selectors ?? [], selector ?? []].flat();
    this.imports.set(name, { name, from, declarable: true, selectors, pipe });
  }

  /** Has the screen's handlers and links run as AngularJS's do. */
  useLegacyEvents(): void {
    this.hostDirectives.add('BpLegacyEvents');
  }

  /** Puts a value through one of the kit's pipes. */
  pipe(input: NgExpression, name: string, ...args: NgExpression[]): NgValue {
    this.declare(name.replace('bp', 'Bp'));
    return { type: 'pipe', input, name, args };
  }

  /** Gives the class a field that holds an import. */
  expose(imported: string, from = runtimeModule): NgValue {
    this.imports.set(imported, { name: imported, from, declarable: false });
    const field = this.fields.get(imported) ?? { name: this.names.next(imported), imported };
    this.fields.set(imported, field);
    return variable(field.name);
  }

  /** Gives the class a field that holds the directives of this kind in its user's content. */
  queryContent(imported: string): NgValue {
    this.imports.set('contentChildren', { name: 'contentChildren', from: '@angular/core', declarable: false });
    if (!this.imports.has(imported))
      this.imports.set(imported, { name: imported, from: runtimeModule, declarable: false });
    const field = this.fields.get(imported) ?? { name: this.names.next('content'), imported, isQuery: true };
    this.fields.set(imported, field);
    return variable(field.name);
  }

  /** A fresh name, which is the same each time for one owner. */
  nameOf(owner: object, wanted: string): string {
    if (!this.givenNames.has(owner)) this.givenNames.set(owner, this.names.next(wanted));
    return this.givenNames.get(owner) as string;
  }
}
