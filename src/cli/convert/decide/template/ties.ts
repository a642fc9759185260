// Some directives work only together with one further out. Where just one of the two is an island, both must be.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import { causeOf } from '../../read/template-cause.js';
import type { IslandCause } from '../../read/template-cause.js';
import { elementsAround } from '../../read/template.js';

/** For each directive in an island, the one around it that it talks to. */
const partners: [inner: RegExp, outer: string][] = [
  [/^ngSwitch(When|Default)$/, 'ngSwitch'],
  [/^ngMessage(Exp|Default|sInclude)?$/, 'ngMessages'],
  [/^ui(Sref|State)$/, 'uiSrefActive'],
  [/^ui(Sref|State)$/, 'uiSrefActiveEq'],
  [/^ngModel$/, 'ngModelOptions'],
];

/** `elements` are the island's, and `keysOf` gives the directives that it holds of each. */
export function brokenTieOf(
  elements: HtmlElement[],
  keysOf: (element: HtmlElement) => string[],
  { document, hasElseBeside }: TemplateAnalysis,
): IslandCause | undefined {
  const root = elements[0] as HtmlElement;
  const { originals, standIns, placeOf } = document.inclusions;
  const outside = elementsAround(root, document);
  const tied = (written: string, owner: HtmlElement | undefined): IslandCause => ({
    ...causeOf(written, 'tied-to-island', written, placeOf(root.line).line),
    owner,
  });

  const drawing = root.namespace !== 'html' && outside.filter(({ namespace }) => namespace !== 'html').at(-1);
  const whole = drawing || outside.find((outer) => outer.name === 'select' && attributeOf(outer, 'ngModel'));
  if (whole) return tied(whole.name, whole);

  for (const element of elements) {
    const isPiece = standIns.has(element) && !originals.has(element);
    const include = isPiece && elementsAround(element, document).find((other) => originals.has(other));
    if (include && outside.includes(include)) return tied('ng-include', include);
    for (const [inner, outer] of partners) {
      if (!keysOf(element).some((key) => inner.test(key))) continue;
      const owner = elementsAround(element, document).find((other) => attributeOf(other, outer));
      if (owner && outside.includes(owner)) return tied(attributeOf(owner, outer)?.name ?? outer, owner);
    }
  }
  const isHalfOfPair = hasElseBeside(root) && keysOf(root).some((key) => key === 'bpIf' || key === 'bpElse');
  return isHalfOfPair ? tied('bp-else', outside[0]) : undefined;
}
