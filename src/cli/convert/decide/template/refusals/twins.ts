// Where a directive has a twin, and this use of it still has no translation.
import { attributeOf, directiveKey, elementsIn } from '../../../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../../analyse/template/analysis.js';
import { toggledBy } from '../../../analyse/template/classes.js';
import { namesOn } from '../../../analyse/template/names.js';
import { hasDirective } from '../../../analyse/template/structure.js';
import { contentOf } from '../../../analyse/template/twins.js';
import type { TwinUse } from '../../../analyse/template/twins.js';
import { causeOf } from '../../../read/template-cause.js';
import type { IslandCause } from '../../../read/template-cause.js';
import { elementsAround } from '../../../read/template.js';
import type { KeptElements } from '../kept.js';
import type { TemplateScope } from '../scopes.js';

/** The directives that give an element its content, as a component's template does. */
const fillsElement = /^(ng(Bind\w*|NonBindable|Switch|Messages|Options|Transclude)|translate|uiView)$/;
/** What makes the `ng-model` of an element that is no field count in its form. */
const joinsForm = /^(name|required|ng(Required|Minlength|Maxlength|Pattern))$/;

function refusalOfComponent({ twin, written, bound }: TwinUse, element: HtmlElement): IslandCause | undefined {
  const isBound = (key: string): boolean => bound.some(({ attribute }) => attribute === attributeOf(element, key));
  const rival = element.attributes.find(
    ({ key }) => (fillsElement.test(key) && !isBound(key)) || (isBound('ngModel') && joinsForm.test(key)),
  );
  if (rival) return causeOf(written, 'twin-rival', written, rival.name);
  const namesParent = (node: HtmlNode): boolean =>
    namesOn(node, true).includes('$parent') || (node.type === 'element' && node.children.some(namesParent));
  const isTranscluded = twin.content === 'projected' || twin.content === 'deferred';
  return isTranscluded && element.children.some(namesParent) ? causeOf('$parent', 'parent-in-slot') : undefined;
}

/** `scope` is that of the element. */
export function refusalOfTwins(
  element: HtmlElement,
  scope: TemplateScope,
  { twinsOn, document, names, foreignOn }: TemplateAnalysis,
  kept: KeptElements,
): IslandCause | undefined {
  const uses = twinsOn(element);
  const [component, second] = uses.filter(({ twin }) => twin.isComponent);
  if (component && second) return causeOf(component.written, 'twin-rival', component.written, second.written);
  const mayUseAnyName = (other: HtmlElement): boolean =>
    hasDirective(other, 'uiView') || foreignOn(other).some(({ open, twin }) => open && !twin);

  // A directive that is attached to an element of Angular's is still AngularJS's.
  const runsInAngular = (one: HtmlElement, key: string): boolean =>
    !kept.stays(one) && foreignOn(one).every(({ twin, written }) => twin || directiveKey(written) !== key);
  function isCutOff(inner: HtmlElement, key: string, owner: string): boolean {
    const around = elementsAround(inner, document);
    const between = around.slice(0, around.indexOf(element));
    const hasNearerOwner = between.some((one) => hasDirective(one, owner));
    return !hasNearerOwner && (!runsInAngular(inner, key) || between.some((one) => kept.stays(one)));
  }

  for (const { twin, written } of uses) {
    const member = twin.members?.find((key) =>
      [...elementsIn(element.children)].some(
        (inner) => hasDirective(inner, key) && isCutOff(inner, key, directiveKey(written)),
      ),
    );
    if (member) return causeOf(written, 'twin-requires', written, member);
    const contested = twin.classes?.find((name) => toggledBy(attributeOf(element, 'ngClass')?.value).includes(name));
    if (contested) return causeOf(written, 'class-contested', written, 'ng-class', contested);
    const rival = element.attributes.find(({ key }) => twin.rivals?.includes(key));
    if (rival) return causeOf(written, 'twin-rival', written, rival.name);
    const published = twin.publishes?.find(
      (name) =>
        names.has(name) ||
        !!scope.screen.classFacts.isTaken?.(name) ||
        [...elementsIn(document.nodes)].some(mayUseAnyName),
    );
    if (published) return causeOf(written, 'twin-publishes', written, published);
    const lacking = twin.requires?.find(
      (key) =>
        ![element, ...elementsAround(element, document)].some(
          (one) => hasDirective(one, key) && runsInAngular(one, key),
        ),
    );
    if (lacking) return causeOf(written, 'twin-requires', written, lacking);
    const inner = twin.looksAtContent
      ? [...elementsIn(element.children)].flatMap(foreignOn).find((one) => !one.twin)
      : undefined;
    if (inner) return causeOf(written, 'twin-searches-island', written, inner.written);
    const loop = twin.movesElement && element.attributes.find(({ key }) => key.startsWith('ngRepeat'));
    if (loop) return causeOf(written, 'twin-rival', written, loop.name);
    if (twin.needsModel === true && !attributeOf(element, 'ngModel'))
      return causeOf(written, 'twin-requires', written, 'ng-model');
  }
  return component && contentOf(uses) !== 'kept' ? refusalOfComponent(component, element) : undefined;
}
