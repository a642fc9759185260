import { attributeOf, elementsIn, eventOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { handlerStatements } from '../expressions/bindings.js';
import type { Tag } from './tag.js';

/** A screen starts a digest after these by itself. */
const digested = new Set(['click', 'submit', 'change']);
const neverCancelled = /^(submit|focus|blur|mouse(enter|leave|over|out|move))$/;

function actsOnClick(element: HtmlElement, inForm: boolean): boolean {
  if (element.name === 'button') return inForm && attributeOf(element, 'type')?.value !== 'button';
  if (element.name === 'a') return element.attributes.some(({ key, value }) => /href$/i.test(key) && value);
  return /^(input|label|summary|select|textarea|video|audio)$/.test(element.name) || element.name.includes('-');
}

function mayCancel({ element, pass }: Tag, event: string): boolean {
  if (event !== 'click') return !neverCancelled.test(event);
  const reached = [...pass.ancestorsOf(element), ...elementsIn([element])];
  const inForm = reached.some((other) => other.name === 'form' || attributeOf(other, 'form'));
  return reached.some((other) => actsOnClick(other, inForm));
}

/** ngAria lets the keyboard work whatever has an `ng-click`. */
function addKeyboard(tag: Tag, statements: string[]): void {
  const isNative = /^(a|button|input|textarea|select|details|summary)$/.test(tag.element.name);
  if (isNative || !tag.pass.hasModule('ngAria', 'ngMaterial')) return;
  if (!tag.has('role')) tag.add('role', 'button');
  if (!tag.has('tabindex')) tag.add('tabindex', '0');
  if (['ngKeydown', 'ngKeypress', 'ngKeyup'].some((key) => tag.has(key)) || !statements.length) return;
  for (const key of ['enter', 'space']) tag.add(`(keydown.${key})`, '$any($event.currentTarget).click()');
}

/** AngularJS cancels a click on a link that leads nowhere, which would reload the page or work a label around it. */
function leadsNowhere(tag: Tag): boolean {
  if (tag.element.name !== 'a' || tag.textOf('href') || tag.has('uiSref') || tag.has('ngHref')) return false;
  return tag.has('href') || tag.pass.ancestorsOf(tag.element).some(({ name }) => /^(label|summary)$/.test(name));
}

export function convertEvents(tag: Tag): void {
  const { frame, pass } = tag;
  const init = tag.take('ngInit');
  if (init?.value.trim()) {
    pass.declare('BpInit');
    tag.add('(bpInit)', handlerStatements(frame, init).join('; '));
  }

  const isDeadLink = leadsNowhere(tag);
  if (isDeadLink && !tag.has('ngClick')) tag.add('(click)', '$event.preventDefault()');
  const needDigest: string[] = [];
  for (const { key } of tag.rest) {
    const event = eventOf(key) ?? /^ngOn([A-Z][a-z]*)$/.exec(key)?.[1]?.toLowerCase();
    const attribute = event && tag.take(key);
    if (!attribute) continue;
    const stays = isDeadLink && event === 'click';
    const statements = handlerStatements(frame, attribute, { mayCancel: !stays && mayCancel(tag, event) });
    const all = stays ? ['$event.preventDefault()', ...statements] : statements;
    if (all.length) tag.add(`(${event})`, all.join('; '));
    if (event === 'click') addKeyboard(tag, statements);
    if (!digested.has(event)) needDigest.push(event);
  }
  if (!needDigest.length) return;
  pass.declare('BpDigest');
  tag.add('bpDigest', needDigest.join(' '));
}
