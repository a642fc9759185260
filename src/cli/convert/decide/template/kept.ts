import type { HtmlElement, HtmlText } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import { atLine } from '../../read/template-cause.js';
import type { IslandCause, TemplateDiagnostic } from '../../read/template-cause.js';

/** How much of an element stays in AngularJS, beyond the element itself. */
interface KeptExtent {
  /** Its `ng-if` and `ng-repeat` stay too. */
  blocks?: boolean;
  /** Its content stays too. */
  content?: boolean;
}

/** The elements that stay in AngularJS although they have core directives alone. It only grows, so deciding ends. */
export class KeptElements {
  /** More has to stay than the current round assumed. */
  hasGrown = false;
  /** What not even an island could keep, in the current round. */
  blockers: TemplateDiagnostic[] = [];
  private readonly kept = new Map<HtmlElement, KeptExtent & { cause: IslandCause }>();

  constructor(private readonly analysis: TemplateAnalysis) {}

  startRound(): void {
    this.hasGrown = false;
    this.blockers = [];
  }

  get(element: HtmlElement): (KeptExtent & { cause: IslandCause }) | undefined {
    return this.kept.get(element);
  }

  /** Whether it is AngularJS's, for whichever reason. */
  stays(element: HtmlElement): boolean {
    const { foreignOn, attachmentOn } = this.analysis;
    return this.kept.has(element) || (foreignOn(element).some(({ twin }) => !twin) && !attachmentOn(element));
  }

  keep(element: HtmlElement, cause: IslandCause, extent: KeptExtent = {}): void {
    const target = cause.owner ?? element;
    const before = this.kept.get(target);
    const blocks = !!(before?.blocks || (extent.blocks && !cause.owner));
    const content = !!(before?.content || extent.content || cause.owner);
    if (before?.blocks === blocks && before.content === content)
      return void this.blockers.push(atLine(element.line, cause));
    this.kept.set(target, { cause: before?.cause ?? cause, blocks, content });
    this.hasGrown = true;
  }

  keepText(node: HtmlText, cause: IslandCause): void {
    const parent = this.analysis.document.parents.get(node);
    if (parent) this.keep(parent, cause, { content: true });
    else this.blockers.push(atLine(node.line, cause));
  }
}
