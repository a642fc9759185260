// Finds the directives that only add behaviour, and so can be linked onto an element that Angular renders.
import { hasInterpolation, isCoreDirective, isPlainAttribute } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import type { DirectiveFacts } from '../../read/template-app.js';
import { handledEventOf } from './attributes.js';
import { findForeign } from './foreign.js';
import type { ForeignDirective, KnownDirectives } from './foreign.js';
import { namesOn } from './names.js';
import { readsAttribute } from './own-directives.js';

export interface Attachment {
  /** What AngularJS links: the directives and their settings. */
  attributes: HtmlAttribute[];
  /** Those of them that Angular leaves out. The others are plain HTML, which both need. */
  taken: HtmlAttribute[];
}

/** These run, or replace their element, in an order that a directive beside them would notice. */
const comesFirst = /^(ngInit|uiView|ngNonBindable|ngTransclude)$/;

const isListening = ({ key }: HtmlAttribute): boolean => !!handledEventOf(key) || /^(ngModel|uiSref|bp\w+)$/.test(key);

function onlyAddsBehaviour(facts: DirectiveFacts, { attributes }: HtmlElement): boolean {
  const { behaviour, scope, require, transclude, hasTemplate, hasController } = facts;
  if (!behaviour || hasTemplate || transclude || hasController || require.length || scope === 'child') return false;
  // Angular's listeners would come before the directive's, whatever its priority.
  const competes = behaviour.listens && attributes.some(isListening);
  return !competes && !behaviour.touchesContent && !behaviour.writesUnknownNames && !behaviour.readsUnknownAttributes;
}

/** `partners` has the directives around the element that stay islands. */
export function attachmentOf(
  element: HtmlElement,
  foreign: ForeignDirective[],
  partners: () => ForeignDirective[],
  known: KnownDirectives,
): Attachment | undefined {
  const isAttachable = ({ written, facts, settings }: ForeignDirective): boolean =>
    facts
      ? facts.every((one) => onlyAddsBehaviour(one, element))
      : // As `uib-dropdown` may move its `uib-dropdown-menu`.
        !!settings && !partners().some((outer) => written.startsWith(`${outer.written}-`));
  const isSuited =
    element.namespace === 'html' &&
    element.name !== 'option' &&
    !element.attributes.some(({ key }) => comesFirst.test(key));
  if (!foreign.length || !isSuited || !foreign.every(isAttachable)) return undefined;

  const isWanted = ({ name, key }: HtmlAttribute): boolean =>
    foreign.some(
      ({ written, facts, settings }) =>
        written === name || settings?.test(key) || facts?.some((one) => readsAttribute(one, key)),
    );
  const attributes = element.attributes.filter(isWanted);
  const isDirective = ({ name }: HtmlAttribute): boolean => foreign.some(({ written }) => written === name);
  const taken = attributes.filter((one) => isDirective(one) || !isPlainAttribute(one.name));
  const needsAngular = (one: HtmlAttribute): boolean =>
    isPlainAttribute(one.name)
      ? hasInterpolation(one.value) || /^(class|style|on.*)$/.test(one.name)
      : (isCoreDirective(one.key) && one.key !== 'ngDisabled') || /^(ui(Sref|State)|bp[A-Z]|translate)/.test(one.key);
  if (attributes.some(needsAngular) || namesOn({ ...element, attributes }, true).includes('$parent')) return undefined;
  const rest = element.attributes.filter((one) => !taken.includes(one));
  const others = findForeign({ ...element, attributes: rest }, [], known);
  // A component would give the directive content that it does not know of.
  return others.every(({ twin }) => twin && !twin.isComponent) ? { attributes, taken } : undefined;
}
