import { attributeOf } from '../../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../../analyse/template/analysis.js';
import { causeOf } from '../../../read/template-cause.js';
import type { IslandCause, TemplateCode, TemplateCodeFacts } from '../../../read/template-cause.js';

/** The facts of a message that follow the directive's name. */
type FurtherFacts<Code extends TemplateCode> = TemplateCodeFacts<Code> extends [string, ...infer Rest] ? Rest : never;

/** An element with core directives alone, whose expressions all parse. */
export class Candidate {
  constructor(
    readonly element: HtmlElement,
    /** Without those of its blocks. */
    readonly attributes: HtmlAttribute[],
    readonly analysis: TemplateAnalysis,
  ) {}

  has(key: string): boolean {
    return this.textOf(key) !== undefined;
  }

  textOf(key: string): string | undefined {
    const attribute = attributeOf(this.element, key);
    const isBound = this.analysis
      .twinsOn(this.element)
      .some(({ bound }) => bound.some((one) => one.attribute === attribute));
    return isBound ? undefined : attribute?.value;
  }

  /** For a directive that has no translation as it is used here. */
  refuse<Code extends TemplateCode>(key: string, code: Code, ...facts: FurtherFacts<Code>): IslandCause {
    const name = attributeOf(this.element, key)?.name ?? key;
    return causeOf(name, code, ...([name, ...facts] as unknown as TemplateCodeFacts<Code>));
  }
}

export type ElementRule = (candidate: Candidate) => IslandCause | undefined;
