import { elementsIn } from '../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import type { Blocker, ConvertedTemplate, Import, Island, TemplateInput, Use } from './contract.js';
import type { Unsupported } from './unsupported.js';

/** Why an element stays in AngularJS although it has core directives alone, and how much of it does. */
export interface Kept {
  cause: Unsupported;
  /** Its `ng-if` and `ng-repeat` stay too. */
  blocks: boolean;
  /** Its content stays too. */
  content: boolean;
}

/** What the markup under one scope does with bare names. */
export class ScopeFacts {
  readonly writes = new Set<string>();
  /** The roots of paths that are assigned to, which AngularJS creates where they are missing. */
  readonly creates = new Set<string>();
  readonly islandWrites = new Set<string>();
  /** For each name, the islands that use it. `undefined` stands for the Angular side. */
  readonly users = new Map<string, Set<object | undefined>>();
  /** Each `as name` of an `ng-repeat`. */
  readonly aliases: string[] = [];
  hasOpenIsland = false;
}

/**
 * One walk over a template. How a name reads depends on markup further on, and an island may pull in the element
 * around it, so walks repeat, each with what the last one found, until two agree.
 */
export class Pass {
  readonly imports = new Map<string, Import>();
  readonly members = new Map<string, { name: string; code: string }>();
  readonly uses: Use[] = [];
  readonly forms: ConvertedTemplate['forms'] = [];
  readonly islands: (Island & { markup: string })[] = [];
  readonly blockers: Blocker[] = [];
  readonly facts = new Map<object, ScopeFacts>();
  /** More must stay in AngularJS than this walk assumed, so its output is void. */
  stale = false;

  private readonly parents = new Map<HtmlNode, HtmlElement>();
  private readonly names: Set<string>;
  private readonly givenNames = new Map<object, string>();

  constructor(
    readonly input: TemplateInput,
    readonly nodes: HtmlNode[],
    readonly kept: Map<HtmlElement, Kept>,
    readonly earlierFacts: ReadonlyMap<object, ScopeFacts>,
  ) {
    for (const element of elementsIn(nodes)) for (const child of element.children) this.parents.set(child, element);
    this.names = namesInExpressions(nodes);
  }

  /** The nearest comes first. */
  ancestorsOf(node: HtmlNode): HtmlElement[] {
    const parent = this.parents.get(node);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  hasModule(...names: string[]): boolean {
    return names.some((name) => this.input.app.modules.has(name));
  }

  /** Imports a directive or a pipe of the kit's. */
  declare(name: string): void {
    this.imports.set(name, { name, from: 'borderpost/angular', declarable: true });
  }

  /** Gives the class a field that holds an import, and answers with the field's name. */
  expose(imported: string, from: string): string {
    this.imports.set(imported, { name: imported, from, declarable: false });
    const name = this.members.get(imported)?.name ?? this.freshName(imported);
    this.members.set(imported, { name, code: `protected readonly ${name} = ${imported};` });
    return name;
  }

  /** A name that neither the template nor the class has. */
  freshName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.names.has(name) || this.input.isTaken?.(name); count++) name = `${wanted}${count}`;
    this.names.add(name);
    return name;
  }

  /** As `freshName`, but the same each time for one owner. */
  nameOf(owner: object, wanted: string): string {
    if (!this.givenNames.has(owner)) this.givenNames.set(owner, this.freshName(wanted));
    return this.givenNames.get(owner) as string;
  }

  keep(element: HtmlElement, cause: Unsupported, extent: { blocks?: boolean; content?: boolean } = {}): void {
    const target = cause.owner ?? element;
    const before = this.kept.get(target);
    const blocks = !!(before?.blocks || (extent.blocks && !cause.owner));
    const content = !!(before?.content || extent.content || cause.owner);
    if (before && before.blocks === blocks && before.content === content) {
      if (!this.stale) this.block(element.line, cause);
      return;
    }
    this.kept.set(target, { cause: before?.cause ?? cause, blocks, content });
    this.stale = true;
  }

  block(line: number, { message, remedy }: Unsupported): void {
    this.blockers.push({ line, reason: message, remedy });
  }
}

const neverExpressions = new Set(['class', 'id', 'style', 'title', 'placeholder', 'href', 'src']);

function namesInExpressions(nodes: HtmlNode[]): Set<string> {
  const elements = [...elementsIn(nodes)];
  const inBraces = (text: string): string[] => text.match(/\{\{[^]*?\}\}/g) ?? [];
  const sources = [
    ...[...nodes, ...elements.flatMap(({ children }) => children)].flatMap((node) =>
      node.type === 'text' ? inBraces(node.value) : [],
    ),
    ...elements
      .flatMap(({ attributes }) => attributes)
      .flatMap(({ key, value }) => (neverExpressions.has(key) ? inBraces(value) : value)),
  ];
  return new Set(sources.flatMap((source) => source.match(/[$\w]+/g) ?? []));
}
