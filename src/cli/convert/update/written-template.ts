// Reads the islands of a template that an earlier run wrote.
import type { AST, BindingPipe, PropertyRead, TmplAstElement, TmplAstNode, TmplAstTemplate } from '@angular/compiler';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { AngularCompiler } from '../check/angular-compiler.js';
import { UnsafeEdit } from './written-file.js';
import type { WrittenFile } from './written-file.js';

export interface Range {
  start: number;
  end: number;
}

export interface WrittenSlot {
  name: string;
  content: Range;
  /** Its `let-` variable, which is AngularJS's scope there. */
  variable?: string;
  /** Where a further attribute can go. */
  endOfAttributes: number;
}

export interface WrittenIsland extends Range {
  /** Its key in the islands' module. */
  name: string;
  element: TmplAstElement;
  /** It is attached to an element of Angular's. */
  isAttached: boolean;
  /** The ranges of the attributes that make it an island. */
  bindings: Range[];
  /** The source of each of `bpLocals`, if it has that binding. */
  locals?: Map<string, string>;
  localsRange?: Range;
  /** The source of `bpState`. */
  state?: string;
  slots: WrittenSlot[];
  /** The nearest around it. */
  outerSlot?: WrittenSlot;
  /** What a maintainer has added that has no place once the island is gone. */
  addition?: string;
}

const rangeOf = ({ sourceSpan }: Pick<TmplAstNode, 'sourceSpan'>): Range => ({
  start: sourceSpan.start.offset,
  end: sourceSpan.end.offset,
});

export class WrittenTemplate {
  /** Outer ones come first. */
  readonly islands: WrittenIsland[] = [];
  /** Each `bpFilter: 'name'`. */
  readonly filters: (Range & { name: string })[] = [];
  /** Each use of a helper that needs AngularJS, in whatever form. It starts where its island or its filter does. */
  readonly legacyUses: { selector: string; start: number }[] = [];
  /** The names of all attributes, bindings and pipes. */
  readonly selectors = new Set<string>();
  /** Every name and property that an expression reads. */
  readonly names = new Set<string>();
  /** Those that it declares, in whichever block. */
  readonly variables = new Set<string>();
  /** Each property that is read of the member that holds the islands. */
  readonly islandNames = new Set<string>();

  /** It reads the text as it is now. `holder` is the class's member with the islands. */
  constructor(
    private readonly angular: AngularCompiler,
    readonly source: WrittenFile,
    private readonly holder: string | undefined,
  ) {
    const options = { preserveWhitespaces: true, preserveLineEndings: true, leadingTriviaChars: [] };
    const { errors, nodes } = angular.parseTemplate(source.text, 'template', options);
    const error = errors?.find(({ level }) => level === angular.ParseErrorLevel.ERROR);
    if (error)
      throw source.unreadableAt(error.span.start.offset, error.msg.replace(/ in template@\d+:\d+|\n[^]*/g, ''));
    this.search(nodes);
  }

  refusalAt(island: WrittenIsland, reason: string): UnsafeEdit {
    return new UnsafeEdit(diagnose('island-not-replaced', this.source.placeAt(island.start), reason));
  }

  private search(nodes: TmplAstNode[]): void {
    const { angular, islands, filters, legacyUses, selectors, names, variables, islandNames } = this;
    const [islandOf, slotOf, islandNameOf] = [this.islandOf.bind(this), this.slotOf.bind(this), this.nameIn.bind(this)];
    const slots: WrittenSlot[] = [];

    class Search extends angular.CombinedRecursiveAstVisitor {
      override visit(node: AST | TmplAstNode): void {
        const isElement = node instanceof angular.TmplAstElement;
        const isTemplate = node instanceof angular.TmplAstTemplate;
        if (isElement || isTemplate)
          for (const { name } of [...node.attributes, ...node.inputs, ...node.outputs]) selectors.add(name);
        for (const { name } of isElement ? [...node.attributes, ...node.inputs] : [])
          if (/^bp(Island|Attach|Translate)$/.test(name))
            legacyUses.push({ selector: name, start: rangeOf(node as TmplAstElement).start });
        if (node instanceof angular.TmplAstLetDeclaration) variables.add(node.name);
        const island = isElement && islandOf(node);
        if (island) islands.push({ ...island, outerSlot: slots.at(-1) });
        const slot = isTemplate && slotOf(node);
        if (slot) slots.push(slot);
        node.visit(this);
        if (slot) slots.pop();
      }

      override visitPropertyRead(read: PropertyRead, context: unknown): void {
        names.add(read.name);
        islandNames.add(islandNameOf(read) ?? '');
        super.visitPropertyRead(read, context);
      }

      override visitPipe(pipe: BindingPipe, context: unknown): void {
        const [first] = pipe.args as AST[];
        selectors.add(pipe.name);
        if (pipe.name === 'bpFilter') legacyUses.push({ selector: pipe.name, start: pipe.nameSpan.start });
        if (pipe.name === 'bpFilter' && first instanceof angular.LiteralPrimitive)
          filters.push({ name: String(first.value), start: pipe.nameSpan.start, end: first.sourceSpan.end });
        super.visitPipe(pipe, context);
      }

      override visitVariable({ name }: { name: string }): void {
        variables.add(name);
      }

      override visitReference({ name }: { name: string }): void {
        variables.add(name);
      }
    }
    const search = new Search();
    for (const node of nodes) search.visit(node);
  }

  /** The `a` of `islands.a`. */
  private nameIn(written: AST): string | undefined {
    const { ASTWithSource, ImplicitReceiver, PropertyRead, ThisReceiver } = this.angular;
    const read = written instanceof ASTWithSource ? written.ast : written;
    if (!(read instanceof PropertyRead) || !(read.receiver instanceof PropertyRead)) return undefined;
    const { receiver, name } = read.receiver;
    const isOwn = receiver instanceof ImplicitReceiver || receiver instanceof ThisReceiver;
    return isOwn && name === this.holder ? read.name : undefined;
  }

  private sourceOf({ sourceSpan }: AST): string {
    return this.source.text.slice(sourceSpan.start, sourceSpan.end).trim();
  }

  private slotOf(node: TmplAstNode): WrittenSlot | undefined {
    if (!(node instanceof this.angular.TmplAstTemplate)) return undefined;
    const { attributes, variables, startSourceSpan, endSourceSpan }: TmplAstTemplate = node;
    const name = attributes.find((one) => one.name === 'bpSlot')?.value;
    if (name === undefined) return undefined;
    const start = startSourceSpan.end.offset;
    const content = { start, end: Math.max(start, endSourceSpan?.start.offset ?? start) };
    return { name, content, variable: variables[0]?.name, endOfAttributes: start - 1 };
  }

  private islandOf(element: TmplAstElement): WrittenIsland | undefined {
    const input = (name: string) => element.inputs.find((one) => one.name === name);
    const [markup, locals, state] = [input('bpIsland') ?? input('bpAttach'), input('bpLocals'), input('bpState')];
    const name = markup && this.nameIn(markup.value);
    if (!markup || !name) return undefined;
    const own = [markup, locals ?? [], state ?? []].flat();
    const isAttached = markup.name === 'bpAttach';
    const map = locals?.value instanceof this.angular.ASTWithSource ? locals.value.ast : undefined;
    const entries =
      map instanceof this.angular.LiteralMap && map.keys.every((key) => 'key' in key)
        ? map.keys.map((key, index) => [(key as { key: string }).key, this.sourceOf(map.values[index] as AST)] as const)
        : undefined;
    return {
      ...rangeOf(element),
      name,
      element,
      isAttached,
      bindings: own.map(rangeOf),
      locals: locals && new Map(entries),
      localsRange: locals && rangeOf(locals),
      state: state && this.sourceOf(state.value),
      slots: isAttached ? [] : element.children.flatMap((child) => this.slotOf(child) ?? []),
      addition:
        locals && !entries ? 'bpLocals that are not listed' : isAttached ? undefined : this.additionTo(element, own),
    };
  }

  private additionTo(element: TmplAstElement, own: unknown[]): string | undefined {
    const { attributes, inputs, outputs, references, startSourceSpan, endSourceSpan, children } = element;
    const extra = [...attributes, ...inputs, ...outputs, ...references].find((one) => !own.includes(one));
    if (extra) return `the attribute ${extra.name}`;
    // Angular's tree has no comments, and no structural directive inside its element.
    const tag = this.source.text.slice(startSourceSpan.start.offset, startSourceSpan.end.offset);
    if (/\s\*[a-z]/i.test(tag.replace(/"[^"]*"/g, ''))) return 'a structural directive';
    let [at, rest] = [startSourceSpan.end.offset, ''];
    for (const { start, end } of children.filter((child) => this.slotOf(child)).map(rangeOf))
      [at, rest] = [end, rest + this.source.text.slice(at, start)];
    rest += this.source.text.slice(at, Math.max(at, endSourceSpan?.start.offset ?? 0));
    return rest.trim() ? 'content beside its slots' : undefined;
  }
}
