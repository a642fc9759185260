// A component, or a directive that has a template, read into the form that a view has.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Directive, Template } from '../../model/app.js';
import { Unknown, isDataRecord } from '../../model/data.js';
import { dashed, elementsIn } from '../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import { isIdleService } from './idle-services.js';
import { readLinkCode } from './link-code.js';
import type { LinkCode } from './link-code.js';
import { markupOf } from './markup.js';
import { slotShownBy } from './slots.js';
import type { Transclusion } from './template-app.js';
import { bindsEarly, declaredBindingsOf, requiredNameOf } from './view.js';
import type { ClassSource, ComponentBinding, PartTraits } from './view.js';

export interface PartSource extends ClassSource {
  component: Directive;
  part: PartTraits;
}

/** A core directive that adds and removes its element, or a tag that may transclude what is in it. */
const mayPutOff = ({ name, key, attributes }: HtmlElement): boolean =>
  (name.includes('-') && key !== 'ngTransclude') ||
  attributes.some((one) => /^(ng(If|Repeat|Switch|Message)|bp(If|Else)|uib)/.test(one.key));

const hasSlotPutOff = (nodes: HtmlNode[], isPutOff = false): boolean =>
  nodes.some((node) => {
    if (node.type !== 'element') return false;
    const is = isPutOff || mayPutOff(node);
    return (is && slotShownBy(node) !== undefined) || hasSlotPutOff(node.children, is);
  });

/** Angular makes projected content at once and once only. AngularJS makes it when, and as often as, it is shown. */
function transclusionOf({ transclude }: Directive, template: Template): Transclusion | undefined {
  const shown = [...elementsIn(markupOf(template))].flatMap((element) => slotShownBy(element) ?? []);
  if (!transclude || !shown.length) return undefined;
  const declared = typeof transclude === 'object' ? Object.entries(transclude) : [];
  const slots = Object.fromEntries(declared.map(([name, tag]) => [name, dashed(tag.replace('?', ''))]));
  const isEachShownOnce =
    new Set(shown).size === shown.length && Object.keys(slots).every((name) => shown.includes(name));
  return { slots, isDeferred: !isEachShownOnce || hasSlotPutOff(markupOf(template)) };
}

function bindingsOf(directive: Directive): ComponentBinding[] {
  const toController = directive.keys.get('bindToController')?.value;
  const isOnController = (name: string): boolean =>
    directive.kind === 'component' || toController === true || (isDataRecord(toController) && name in toController);
  return declaredBindingsOf(directive).map((binding) => ({
    ...binding,
    on: isOnController(binding.name) ? 'controller' : 'scope',
  }));
}

/** The controllers that AngularJS puts on its own, by the name that each gets there. */
function requiredBy({ keys, kind, require }: Directive): Record<string, string> {
  const written = keys.get('require')?.value;
  if (!isDataRecord(written) || (kind !== 'component' && !keys.get('bindToController')?.value)) return {};
  return Object.fromEntries(Object.keys(written).map((name, index) => [name, require[index] as string]));
}

/** Of the controllers of AngularJS's and ui-router's directives, Angular has only those of fields and forms. */
const controllersWithoutTwin = /^[?^]*(select|ng(Include|Messages|ModelOptions|Switch)|uiSrefActive(Eq)?)$/;

function whatIsMissing(directive: Directive, { compiled }: LinkCode): Diagnostic | undefined {
  const { name, keys, partial, controller, template, transclude } = directive;
  if (partial) return diagnose('part-unreadable', directive, name);
  const unsupported = (keys.get('templateNamespace')?.value ?? 'html') !== 'html' && 'templateNamespace';
  const isRequiring = directive.require.some((entry) => controllersWithoutTwin.test(entry)) && 'require';
  const key = transclude === 'element' ? 'transclude' : unsupported || isRequiring;
  if (key) return diagnose('part-key-untranslated', keys.get(key) ?? directive, name, key);
  if (controller && !controller.injectable)
    return diagnose('view-part-not-found', keys.get('controller') ?? directive, 'controller', controller.name);
  const written = keys.get('templateUrl') ?? keys.get('template');
  if (template ?? compiled ?? !written) return undefined;
  return !written || written.value instanceof Unknown || typeof written.value !== 'string'
    ? diagnose('part-template-computed', written ?? directive, name)
    : diagnose('view-part-not-found', written, 'template', written.value);
}

export const hasTemplate = (app: App, directive: Directive): boolean =>
  directive.keys.has('template') || directive.keys.has('templateUrl') || !!readLinkCode(app, directive).compiled;

/** What else acts under the directive's name, and would be lost with it. */
export function rivalOf(app: App, directive: Directive): Diagnostic | undefined {
  const { name } = directive;
  const rival = app.registrations.find((one) =>
    one.directive
      ? one.name === name && one.directive !== directive
      : one.kind === 'decorator' && one.name === `${name}Directive`,
  );
  return rival && diagnose('part-declared-twice', rival, name);
}

function blankTemplateAt({ file, line }: Directive): Template {
  const facts = { outlets: [], directives: [], filters: [], controllers: [], includes: [], links: [] };
  return { file, line, origin: 'inline', text: '', ...facts };
}

/** Gives a blocker in its place if some of it is out of reach. */
export function readPart(app: App, directive: Directive): PartSource | Diagnostic {
  const linkCode = readLinkCode(app, directive);
  const missing = whatIsMissing(directive, linkCode);
  if (missing) return missing;
  const template = linkCode.compiled?.template ?? directive.template ?? blankTemplateAt(directive);
  const controller = directive.controller?.injectable;
  const bindings = bindingsOf(directive);
  return {
    template,
    controller,
    controllerAs: directive.controllerAs,
    component: directive,
    part: { transclusion: transclusionOf(directive, template), required: requiredBy(directive) },
    requiredAs:
      controller || directive.kind === 'component' ? requiredNameOf(app, directive.name, controller?.node) : undefined,
    linkCode,
    bindings,
    resolves: new Set(),
    // A scope has its bindings before the controller is made, in every version.
    bindsEarly: bindsEarly(app) || bindings.some(({ on }) => on === 'scope'),
    activeServices: (controller?.injections ?? []).map(({ name }) => name).filter((name) => !isIdleService(app, name)),
  };
}
