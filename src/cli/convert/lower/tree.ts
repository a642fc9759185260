// An Angular template as a tree. It holds no Angular syntax as text, and no indentation.
import type { BinaryOperator, HtmlAttribute, HtmlNode } from '../../syntax/template/index.js';

export type NgExpression =
  | { type: 'literal'; value: string | number | boolean | null | undefined }
  /** A variable, a member of the class, or `this`. */
  | { type: 'name'; name: string }
  | { type: 'property'; object: NgExpression; name: string; safe?: boolean }
  | { type: 'key'; object: NgExpression; key: NgExpression; safe?: boolean }
  /** With `foldsLeft`, `f(f(a, b), c)` is `f(a, b, c)`. */
  | { type: 'call'; callee: NgExpression; args: NgExpression[]; safe?: boolean; foldsLeft?: boolean }
  | { type: 'pipe'; input: NgExpression; name: string; args: NgExpression[] }
  | { type: 'unary'; operator: '!' | '-' | '+' | 'void'; operand: NgExpression }
  | { type: 'binary'; operator: BinaryOperator | '??' | 'in'; left: NgExpression; right: NgExpression }
  | { type: 'conditional'; test: NgExpression; then: NgExpression; otherwise: NgExpression }
  | { type: 'assign'; operator: '=' | '??='; target: NgExpression; value: NgExpression }
  | { type: 'arrow'; parameter: string; body: NgExpression }
  | { type: 'array'; items: NgExpression[] }
  | { type: 'object'; entries: [key: string, value: NgExpression][] };

/** Plain text, with its entities decoded, and what stands in `{{ }}`. */
export type TextParts = (string | NgExpression)[];

export type NgAttribute =
  | { type: 'text'; name: string; parts: TextParts }
  | { type: 'property' | 'two-way'; name: string; value: NgExpression }
  | { type: 'event'; name: string; statements: NgExpression[] }
  /** `#name` and `let-name`. */
  | { type: 'reference' | 'variable'; name: string }
  /** As in `*bpIf="rule; else refused; params: value"`. */
  | { type: 'structural'; name: string; value: NgExpression; otherwise?: string; params?: NgExpression };

/** Whether white space stands before a node and after it, so that more of it would not show. */
export type Spacing = readonly [before: boolean, after: boolean];

export interface NgText {
  type: 'text';
  parts: TextParts;
  /** It comes from an attribute, so its white space is not the template's layout. */
  isExact?: boolean;
}

export interface NgElement {
  type: 'element';
  name: string;
  attributes: NgAttribute[];
  children: NgNode[];
  /** It is written with no end tag. */
  isEmpty?: boolean;
  /** White space shows in it as it is written. */
  keepsSpace?: boolean;
  /** White space at the end of its content is unlikely to show. */
  isBox?: boolean;
  /** White space around its children would not show. */
  isLoose?: boolean;
  /** White space after it would not show. */
  isSpaced?: boolean;
}

export interface NgLet {
  type: 'let';
  name: string;
  value: NgExpression;
  /** White space after it would not show. */
  isSpaced?: boolean;
}

export type BlockHead =
  | { type: 'if' | 'else-if' | 'switch' | 'case'; value: NgExpression }
  | { type: 'default' | 'else' }
  /** `aliases` gives `$index` and its like another name. */
  | { type: 'for'; variable: string; list: NgExpression; track: NgExpression; aliases: [alias: string, of: string][] }
  /** A tag that stands for a block, such as `<ng-template>`. */
  | { type: 'tag'; name: string; attributes: NgAttribute[] };

export interface NgBlock {
  type: 'block';
  head: BlockHead;
  declarations: NgLet[];
  children: NgNode[];
  spacing: Spacing;
}

export type NgNode =
  | NgText
  | NgElement
  | NgLet
  | NgBlock
  | { type: 'comment'; value: string; isSpaced?: boolean }
  /** Angular's syntax that an earlier run or a maintainer wrote. */
  | { type: 'verbatim'; text: string }
  /** The content of `ngNonBindable`. */
  | { type: 'unbound'; nodes: HtmlNode[] };

export interface NgImport {
  name: string;
  from: string;
  /** It belongs in the component's `imports` too. */
  declarable: boolean;
  /** For a twin, the tags and the attributes that select it here. */
  selectors?: string[];
  /** For the twin of a filter, its name in a template. */
  pipe?: string;
}

export interface NgTemplate {
  declarations: NgLet[];
  nodes: NgNode[];
  imports: NgImport[];
  hostDirectives: string[];
  /** It has a `==` or a `!=`. */
  comparesLoosely?: boolean;
  /** The element around `nodes`, where that becomes the component's own. */
  host?: NgElement;
  /** The fields through which the template reaches an import, or with `isQuery`, its content of that class, or a `filter` that the import finds. */
  fields: { name: string; imported: string; isQuery?: boolean; filter?: { name: string; token?: string } }[];
  /** What AngularJS compiles, by the island's name. */
  islands: ({ name: string } & ({ nodes: HtmlNode[] } | { attributes: HtmlAttribute[] }))[];
}
