import { voidElements } from '../../syntax/template/index.js';
import { isBareOutlet } from '../analyse/template/attributes.js';
import type { ScopedElement } from '../decide/template/scoped-tree.js';
import { lowerAttachment } from './attachment.js';
import { lowerAttributes } from './attributes.js';
import { lowerPermits } from './bp-permit.js';
import type { LoweringContext } from './context.js';
import { lowerNgAnimate } from './ng-animate.js';
import { lowerNgAttr } from './ng-attr.js';
import { lowerNgBind } from './ng-bind.js';
import { lowerNgClass } from './ng-class.js';
import { lowerEvents } from './ng-click.js';
import { lowerBooleanAttributes } from './ng-disabled.js';
import { lowerNgForm } from './ng-form.js';
import { isBareGroup, lowerGroupContent } from './ng-include.js';
import { lowerNgInit } from './ng-init.js';
import { lowerNgMessages } from './ng-messages.js';
import { lowerNgModel } from './ng-model.js';
import { lowerNgOptions, lowerOption } from './ng-options.js';
import { lowerNgPluralize } from './ng-pluralize.js';
import { lowerNgShow } from './ng-show.js';
import { lowerNgStyle } from './ng-style.js';
import { lowerNgSwitch } from './ng-switch.js';
import { lowerNgTransclude } from './ng-transclude.js';
import { lowerNgValue } from './ng-value.js';
import { lowerPlainTag } from './plain-markup.js';
import { isBox, showsSpace } from './spacing.js';
import { Tag } from './tag.js';
import { lowerTranslate } from './translate.js';
import type { NgElement, NgNode, Spacing } from './tree.js';
import { lowerTwins } from './twin.js';
import { lowerUiSref, lowerUiSrefActive } from './ui-sref.js';
import { lowerOutlet, lowerUiView } from './ui-view.js';

/** `lowerAttributes` takes what those before it have left. */
const constructs: ((tag: Tag) => void)[] = [
  lowerTwins,
  lowerPlainTag,
  lowerOutlet,
  lowerNgTransclude,
  lowerNgBind,
  lowerNgPluralize,
  lowerTranslate,
  lowerNgSwitch,
  lowerNgMessages,
  lowerNgForm,
  lowerOption,
  lowerNgModel,
  lowerNgOptions,
  lowerUiSref,
  lowerUiSrefActive,
  lowerPermits,
  lowerNgInit,
  lowerEvents,
  lowerBooleanAttributes,
  lowerNgValue,
  lowerNgClass,
  lowerNgStyle,
  lowerNgShow,
  lowerNgAttr,
  lowerNgAnimate,
  lowerAttributes,
  lowerAttachment,
];

export function lowerElement(node: ScopedElement, spacing: Spacing, context: LoweringContext): NgNode[] {
  const { element } = node;
  const [isSpaced] = spacing;
  if (isBareOutlet(element)) return [lowerUiView(element, context.lowering)];
  const keepsSpace = showsSpace(element);
  const tag = new Tag(node, keepsSpace ? { ...context, keepsSpace } : context);
  for (const lower of constructs) lower(tag);
  if (isBareGroup(node, context))
    return [...tag.declarations, ...(tag.content ?? lowerGroupContent(node, spacing, tag.context))];
  const lowered: NgElement = {
    type: 'element',
    name: tag.name,
    attributes: tag.attributes,
    children: tag.content ?? context.lowerSiblings(node.children, tag.context),
    isEmpty: voidElements.has(tag.name) || (tag.name === 'ng-container' && !node.children.length),
    keepsSpace,
    isBox: isBox(element),
    isLoose: tag.isLoose,
  };
  return [...tag.declarations.map((declaration) => ({ ...declaration, isSpaced })), lowered];
}
