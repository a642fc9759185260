// `ng-click`, the other events, and `ng-on-`.
import { attributeOf, elementsIn } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import { handledEventOf } from '../analyse/template/attributes.js';
import { elementsAround } from '../read/template.js';
import { asAny, call, property, variable } from './expressions/value.js';
import type { Tag } from './tag.js';

const neverCancelled = /^(submit|focus|blur|mouse(enter|leave|over|out|move))$/;

const preventDefault = call(property(variable('$event'), 'preventDefault'));
const clickAgain = call(property(asAny(property(variable('$event'), 'currentTarget')), 'click'));

const outerElementsOf = ({ element, lowering }: Tag): HtmlElement[] =>
  elementsAround(element, lowering.analysis.document);

function actsOnClick(element: HtmlElement, inForm: boolean): boolean {
  if (element.name === 'button') return inForm && attributeOf(element, 'type')?.value !== 'button';
  if (element.name === 'a') return element.attributes.some(({ key, value }) => /href$/i.test(key) && value);
  return /^(input|label|summary|select|textarea|video|audio)$/.test(element.name) || element.name.includes('-');
}

function mayCancel(tag: Tag, event: string): boolean {
  if (event !== 'click') return !neverCancelled.test(event);
  const reached = [...outerElementsOf(tag), ...elementsIn([tag.element])];
  const inForm = reached.some((other) => other.name === 'form' || attributeOf(other, 'form'));
  return reached.some((other) => actsOnClick(other, inForm));
}

/** AngularJS cancels a click on a link that leads nowhere, which would reload the page or work a label around it. */
function leadsNowhere(tag: Tag): boolean {
  if (tag.element.name !== 'a' || tag.textOf('href') || tag.has('uiSref') || tag.has('uiState') || tag.has('ngHref'))
    return false;
  return tag.has('href') || outerElementsOf(tag).some(({ name }) => /^(label|summary)$/.test(name));
}

export function lowerEvents(tag: Tag): void {
  const { lowering } = tag;
  const isDeadLink = leadsNowhere(tag);
  if (isDeadLink && !tag.has('ngClick')) tag.listen('click', [preventDefault]);
  for (const { key } of tag.rest) {
    const event = handledEventOf(key);
    const attribute = event && tag.take(key);
    if (!attribute) continue;
    const stays = isDeadLink && event === 'click';
    const statements = tag.bindings.statements(attribute.value, { mayCancel: !stays && mayCancel(tag, event) });
    tag.listen(event, stays ? [preventDefault, ...statements] : statements);
    if (event === 'click') {
      tag.addFromLibraries('ngClick');
      const keys = statements.length ? lowering.analysis.libraries.clickKeysOf(tag.element) : [];
      for (const name of keys) tag.listen(`keydown.${name}`, [clickAgain]);
    }
    lowering.useLegacyEvents();
  }
}
