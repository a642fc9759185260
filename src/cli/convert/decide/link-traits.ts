// What a directive's own code asks of each place where its twin is used.
import type { Node } from '@babel/types';
import { isCoreDirective } from '../../syntax/template/index.js';
import { keyOf } from '../../syntax/tree.js';
import { contains, isCalled, isMemberAccess } from '../../syntax/variables.js';
import type { AttributeUses } from '../analyse/attribute-expressions.js';
import type { Twin, TwinBinding } from '../libraries/twin.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { elementUsesOf, looksIntoContent, runsWith } from './element-uses.js';
import type { TemplateFacts } from './template/facts.js';
import { keyFor } from '../analyse/references.js';
import type { MemberKey } from '../analyse/references.js';

const movesItself = /^(remove|detach|replaceWith|wrap|insert(Before|After)|(app|prep)endTo)$/;

const isMoved = (use: Node): boolean => isMemberAccess(use) && isCalled(use) && movesItself.test(keyOf(use) ?? '');

/** The attributes that its code reads as text, and that a binding or a translation would take off the element. */
function sourcesOf({ directive, texts }: AttributeUses, bindings: readonly TwinBinding[]): TwinBinding[] {
  const bound = bindings.filter(({ isInherited }) => !isInherited).map(({ attribute }) => attribute);
  const isTaken = (key: string): boolean =>
    key === directive.name || bound.includes(key) || isCoreDirective(key) || /^uiSref/.test(key);
  const read = texts.has(undefined) ? [...texts, directive.name, ...bound] : [...texts];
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

export function withLinkTraits(twin: Twin, plan: ClassPlan): Twin {
  const { attributeUses } = plan.controller;
  if (!attributeUses) return twin;
  const bindings = [...twin.bindings, ...plan.attributeBindings.values()];
  const needsModel = needOfModel(attributeUses, [...plan.attributeBindings.values()]);
  return {
    ...twin,
    bindings: [...bindings, ...sourcesOf(attributeUses, bindings)],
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
  const { links = [], hasPostLink, directive } = shape.linking?.code ?? {};
  const steps = plan.linkSteps.filter((step) => contains(links.at(-1) as Node, step));
  if (!hasPostLink || !steps.length) return false;
  // What a step only hands over, as it does a watcher, runs later anyway.
  const usesAtOnce = (key: MemberKey): boolean => references.nodesOf(key).some((use) => runsWith(plan, steps, use));
  const isFilledLate = islands.length > 0 || !!source.part?.transclusion;
  return (
    !!source.requiredAs ||
    !!directive?.require.some((entry) => /^\??form$/.test(entry)) ||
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
