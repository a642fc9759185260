// The twin of a directive that has no template. It adds behaviour to an element, whose content stays its user's.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Directive } from '../../model/app.js';
import { dashed, htmlElements, isCoreDirective } from '../../syntax/template/index.js';
import { needsOwnPlace, withLinkTraits } from '../decide/link-traits.js';
import { inheritanceOf, twinBindingsOf, withAliases, withOutputs } from '../decide/part-interface.js';
import { draftScreen } from '../draft.js';
import { directiveSource } from '../emit/directive-file.js';
import type { ScreenDraft } from '../emit/screen-draft.js';
import { asPlainAttribute } from '../libraries/twin.js';
import type { Twin } from '../libraries/twin.js';
import { readPart, rivalOf } from '../read/part.js';
import type { PartSource } from '../read/part.js';
import type { PartContext, PartDraft, PartKind } from './part-kind.js';

/** The first draft shows what it does with its scope and its bindings. It gives the names that it sets, too. */
function settle(
  read: PartSource,
  { app, sharesBundle, twinOf: lookup }: PartContext,
): [ScreenDraft<PartSource>, string[]] {
  const twinOf: typeof lookup = (part) => (part.usedAs === 'dialog' ? lookup(part) : undefined);
  const draftOf = (source: PartSource): ScreenDraft<PartSource> => draftScreen(app, source, sharesBundle, { twinOf });
  const source = { ...read, bindings: withAliases(read.bindings) };
  const first = draftOf(source);
  const isIsolated = source.component.scope === 'isolate';
  const { bindings: inherited = [], own = [] } = isIsolated ? {} : inheritanceOf(first.plan, first.template);
  const bindings = [...withOutputs(first.plan), ...withAliases(inherited)];
  return [draftOf({ ...source, bindings, bindsEarly: source.bindsEarly || inherited.length > 0 }), own];
}

function draftOf(source: PartSource, context: PartContext): Omit<PartDraft, 'kind' | 'place'> | Diagnostic[] {
  const { component } = source;
  const { name, restrict, transclude, keys, scope } = component;
  if (transclude) return [diagnose('link-transcludes', keys.get('transclude') ?? component)];
  const [draft, publishes] = settle(source, context);
  const { plan, freeVariables, blockers, warnings } = draft;
  if (scope !== 'isolate' && plan.controller.accesses.escapes.scope)
    blockers.push(diagnose('link-hands-scope-on', component, name));
  if (blockers.length) return blockers;

  const files = context.filesBeside(component.file, name);
  const plain: Twin = {
    className: files.className,
    from: files.component,
    // By the tag of a plain element it would also match those that AngularJS's guards pass over.
    ...(restrict.includes('E') && !htmlElements.has(name) && { matchesTag: true }),
    ...(restrict.includes('C') && { matchesClass: true }),
    attribute: asPlainAttribute(dashed(name)),
    bindings: twinBindingsOf(plan),
    ...(publishes.length && { publishes }),
    // An island in it would get the twin's scope for its own.
    ...(needsOwnPlace(plan) && { looksAtContent: true }),
  };
  const twin = withLinkTraits(plain, plan);
  return {
    twin,
    files,
    code: plan.controller.shape.roots,
    freeVariables,
    injects: plan.controller.shape.parameters.flatMap(({ injected }) => injected ?? []),
    warnings,
    ties: draft.ties,
    imports: freeVariables.dialogs.opened.map((one) => one.twin.from),
    print: ({ tokens, types }) => directiveSource(draft, twin, tokens, types),
  };
}

export const directiveKind: PartKind = ({ usedAs, name }, context) => {
  const { app } = context;
  const registration = usedAs === 'directive' && app.registrations.find((one) => one.directive && one.name === name);
  if (!registration || isCoreDirective(name)) return undefined;
  const directive = registration.directive as Directive;
  const source = rivalOf(app, directive) ?? readPart(app, directive);
  const draft = 'message' in source ? [source] : draftOf(source, context);
  const head = { kind: 'directive', place: directive };
  return Array.isArray(draft) ? { ...head, blockers: draft } : { ...head, ...draft };
};
