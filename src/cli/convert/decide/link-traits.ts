// What a directive's own code asks of each place where its twin is used.
import type { Node } from '@babel/types';
import { dashed, isCoreDirective, isPlainAttribute } from '../../syntax/template/index.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { contains, isCalled, isMemberAccess } from '../../syntax/variables.js';
import type { AttributeUses } from '../analyse/attribute-expressions.js';
import type { Twin, TwinBinding } from '../libraries/twin.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { elementUsesOf, looksIntoContent, runsWith } from './element-uses.js';
import type { TemplateFacts } from './template/facts.js';
import { keyFor } from '../analyse/references.js';
import type { MemberKey } from '../analyse/references.js';
import { capitalized } from '../../syntax/names.js';
import { argumentsOf, literalTextOf } from '../read/directive-element.js';

const movesItself = /^(remove|detach|replaceWith|wrap|insert(Before|After)|(app|prep)endTo)$/;

const isMoved = (use: Node): boolean => isMemberAccess(use) && isCalled(use) && movesItself.test(keyOf(use) ?? '');

/** The attributes that its code reads as text, and that a binding or a translation would take off the element. */
function sourcesOf(
  { directive, texts }: AttributeUses,
  bindings: readonly TwinBinding[],
  keepsNative: boolean,
): TwinBinding[] {
  const bound = bindings.filter(({ isInherited }) => !isInherited).map(({ attribute }) => attribute);
  const isTaken = (key: string): boolean =>
    key === directive.name || bound.includes(key) || isCoreDirective(key) || /^uiSref/.test(key);
  // On a plain element, `min` or `required` does its own work beside feeding a binding.
  const native = keepsNative
    ? bound.filter((key) => isPlainAttribute(dashed(key)) && !/^(class|style)$/.test(key))
    : [];
  const read = [...texts, ...native, ...(texts.has(undefined) ? [directive.name, ...bound] : [])];
  return [...new Set(read)].flatMap((key) =>
    key && isTaken(key) ? { attribute: key, name: key, mode: 'source' } : [],
  );
}

function needOfModel({ directive }: AttributeUses, bindings: readonly TwinBinding[]): Twin['needsModel'] {
  const entry = directive.require.find((one) => /^[?^]*ngModel$/.test(one) && !one.includes('^^'));
  if (entry) return entry.includes('?') ? 'optional' : true;
  return bindings.some(({ attribute }) => attribute === 'ngModel') && !('ngModel' in directive.bindings)
    ? 'optional'
    : undefined;
}

/**
 * The core directives that it cannot share an element with. An input would take what `ng-disabled` binds. And the
 * template's handlers come first, so it could not keep an event from them.
 */
function rivalsOf(plan: ClassPlan, bindings: readonly TwinBinding[]): string[] {
  const { roots, linking } = plan.controller.shape;
  const events = new Set<string>();
  let goesFirst = Number(linking?.code.directive.keys.get('priority')?.value) < 0 || !linking?.code.hasPostLink;
  for (const root of roots) walk(root, (node) => void (goesFirst ||= keyOf(node) === 'stopImmediatePropagation'));
  for (const use of elementUsesOf(plan)) {
    const [types, listener] = argumentsOf(use);
    const takesOthersOff = /^(off|unbind)$/.test(keyOf(use) ?? '') && !listener && runsWith(plan, plan.linkSteps, use);
    const comesFirst = goesFirst && /^(on|one|bind|addEventListener)$/.test(keyOf(use) ?? '');
    if (takesOthersOff || comesFirst)
      for (const type of literalTextOf(types)?.split(' ') ?? ['click']) events.add(type);
  }
  const switches = bindings
    .map(({ name }) => name)
    .filter((name) => /^(disabled|checked|required|selected|open|value)$/.test(name));
  return [...events, ...switches].map((name) => `ng${capitalized(name)}`);
}

export function withLinkTraits(twin: Twin, plan: ClassPlan): Twin {
  const { attributeUses } = plan.controller;
  if (!attributeUses) return twin;
  const bindings = [...twin.bindings, ...plan.attributeBindings.values()];
  const needsModel = needOfModel(attributeUses, [...plan.attributeBindings.values()]);
  const rivals = twin.isComponent ? [] : rivalsOf(plan, bindings);
  return {
    ...twin,
    bindings: [...bindings, ...sourcesOf(attributeUses, bindings, !twin.isComponent || !!needsModel)],
    ...(rivals.length && { rivals }),
    ...(needsModel && { needsModel }),
    ...(!twin.isComponent && looksIntoContent(plan, [...plan.steps, ...plan.linkSteps]) && { looksAtContent: true }),
    ...(elementUsesOf(plan).some(isMoved) && { movesElement: true }),
  };
}

/** Whether a directive with no template hands its scope on, or hears and sends events on a scope of its own. */
export function needsOwnPlace({ controller: { source, accesses }, exposure }: ClassPlan): boolean {
  const usesEvents = accesses.named.some(({ on, name }) => on === 'scope' && /^\$(on|emit|broadcast)$/.test(name));
  return source.component?.scope !== 'shared' && (exposure.open.scope || usesEvents);
}

/** Whether its post-link needs what its content does as it starts, and so cannot run in `ngOnInit`. */
export function linksAfterContent(
  plan: ClassPlan,
  { forms = [], islands }: Partial<TemplateFacts> & Pick<TemplateFacts, 'islands'>,
): boolean {
  const { shape, source, references } = plan.controller;
  const { links = [], hasPostLink } = shape.linking?.code ?? {};
  const steps = plan.linkSteps.filter((step) => contains(links.at(-1) as Node, step));
  if (!hasPostLink || !steps.length) return false;
  // What a step only hands over, as it does a watcher, runs later anyway.
  const usesAtOnce = (key: MemberKey): boolean => references.nodesOf(key).some((use) => runsWith(plan, steps, use));
  const isFilledLate = islands.length > 0 || !!source.part?.transclusion;
  return (
    (!!source.requiredAs && membersOf(plan).some(({ on, keys }) => on === 'controller' && keys.some(usesAtOnce))) ||
    membersOf(plan).some(({ requires, keys }) => /^\??form$/.test(requires ?? '') && keys.some(usesAtOnce)) ||
    forms.some(({ on, name }) => usesAtOnce(keyFor(on, name))) ||
    (isFilledLate && looksIntoContent(plan, steps))
  );
}

/** Whether a directive with no template may change, as it starts, what is painted elsewhere. A component always repaints. */
export function changesPageAtStart(plan: ClassPlan): boolean {
  const { source, references } = plan.controller;
  if (!source.part || source.template.text) return false;
  const steps = [...plan.steps, ...plan.linkSteps];
  const isShared = ({ kind, source: injected = '', requires }: ClassMember): boolean =>
    kind === 'input' ||
    (kind === 'service' && (requires ? !requires.endsWith('ngModel') : !/^\$(?!root)/.test(injected)));
  const uses = membersOf(plan)
    .filter(isShared)
    .flatMap(({ keys }) => keys.flatMap(references.nodesOf));
  return !!source.controller || uses.some((use) => runsWith(plan, steps, use));
}
