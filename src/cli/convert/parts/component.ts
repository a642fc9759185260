// The twin of a component, or of a directive that has a template.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Directive } from '../../model/app.js';
import { dashed, directiveKey, isCoreDirective } from '../../syntax/template/index.js';
import { withLinkTraits } from '../decide/link-traits.js';
import {
  handsScopeOn,
  inheritanceOf,
  staleCallOf,
  twinBindingsOf,
  withAliases,
  withOutputs,
} from '../decide/part-interface.js';
import { isStyledBy } from '../decide/hazards/styles.js';
import { draftScreen } from '../draft.js';
import type { ScreenFiles } from '../emit/naming.js';
import { hostingOf } from '../emit/part-file.js';
import { screenSource } from '../emit/screen-file.js';
import type { ScreenDraft } from '../emit/screen-draft.js';
import { asPlainAttribute } from '../libraries/twin.js';
import type { Twin } from '../libraries/twin.js';
import { plainTag } from '../libraries/plain-tag.js';
import { hasTemplate, readPart, rivalOf } from '../read/part.js';
import type { PartSource } from '../read/part.js';
import type { PartContext, PartDraft, PartKind } from './part-kind.js';

/** These would land on the host, and not on the root of the template, where `replace` puts them. */
const looks = ['class', 'style', 'ngClass', 'ngStyle', 'id'];

function twinOf({ source: { component, part }, plan, template }: ScreenDraft<PartSource>, files: ScreenFiles): Twin {
  const root = template.host?.name;
  const { name, restrict } = component;
  const tags = Object.values(part.transclusion?.slots ?? {});
  const twin: Twin = {
    className: files.className,
    from: files.component,
    ...(root ? { element: root } : restrict.includes('E') && { matchesTag: true }),
    ...((root || restrict.includes('A')) && { attribute: asPlainAttribute(dashed(name)) }),
    isComponent: true,
    bindings: twinBindingsOf(plan),
    content: !part.transclusion ? 'dropped' : part.transclusion.isDeferred ? 'deferred' : 'projected',
    ...(tags.length && { slots: Object.fromEntries(tags.map((tag) => [directiveKey(tag), plainTag])) }),
    ...(!root && isReplacing(component) && { rivals: looks }),
  };
  return withLinkTraits(twin, plan);
}

const isReplacing = ({ keys }: Directive): boolean => !!keys.get('replace')?.value;

const withStyledBindings = (app: App, { name }: Directive, twin: Twin): Twin => ({
  ...twin,
  bindings: twin.bindings.map((one) =>
    !one.isInherited && isStyledBy(app, name, one.attribute) ? { ...one, isStyled: true } : one,
  ),
});

/** The first draft shows what the part does with its scope and its bindings, and the last one is made to suit. */
function settle(read: PartSource, files: ScreenFiles, context: PartContext): [ScreenDraft<PartSource>, Twin] {
  const { app, sharesBundle } = context;
  const draftOf = (source: PartSource, lookup = context.twinOf): ScreenDraft<PartSource> =>
    draftScreen(app, source, sharesBundle, { twinOf: lookup, transclusion: source.part.transclusion });
  const source = { ...read, bindings: withAliases(read.bindings) };
  const isIsolated = source.component.scope === 'isolate';
  // Inside itself it has the bindings that hold whatever its template turns out to do.
  const cautious = { ...source, part: { ...source.part, writesAllBack: true } };
  const cautiousTwin = (): Twin =>
    twinOf(
      draftOf(cautious, () => undefined),
      files,
    );
  const promised = isIsolated ? context.promise(cautiousTwin) : () => undefined;

  const replacing = { ...source, part: { ...source.part, replaces: isReplacing(source.component) } };
  const first = draftOf(replacing);
  const recursive = promised();
  if (recursive) return [draftOf(cautious), recursive];
  const inheritance = isIsolated ? undefined : inheritanceOf(first.plan, first.template);
  const bindings = [...withOutputs(first.plan), ...withAliases(inheritance?.bindings ?? [])];
  const isSame = bindings.every((binding, index) => binding === source.bindings[index]);
  const bindsEarly = source.bindsEarly || !!inheritance?.bindings.length;
  const draft = isSame ? first : draftOf({ ...replacing, bindings, bindsEarly });
  const twin = withStyledBindings(app, source.component, twinOf(draft, files));
  const publishes = source.component.scope === 'shared' ? inheritance?.own : undefined;
  const opensScope = !isIsolated && handsScopeOn(draft.plan, draft.template);
  return [draft, { ...twin, ...(publishes?.length && { publishes }), ...(opensScope && { opensScope }) }];
}

export function draftComponent(
  source: PartSource,
  context: PartContext,
): Omit<PartDraft, 'kind' | 'place'> | Diagnostic[] {
  const { component, template } = source;
  const files = context.filesBeside(template.origin === 'file' ? template.file : component.file, component.name);
  const [draft, twin] = settle(source, files, context);
  if (draft.blockers.length) return draft.blockers;
  const { freeVariables, plan } = draft;
  const stale = component.scope === 'shared' ? staleCallOf(plan, draft.template) : undefined;
  if (stale) return [diagnose('part-writes-then-calls', component, component.name, ...stale)];
  const keepsElement = twin.rivals
    ? [diagnose('part-keeps-element', component.keys.get('replace') ?? component, component.name)]
    : [];
  return {
    twin,
    files,
    view: { source: template, template: draft.template },
    code: plan.controller.shape.roots,
    freeVariables,
    injects: plan.controller.shape.parameters.flatMap(({ injected }) => injected ?? []),
    ties: draft.ties,
    warnings: [...draft.warnings, ...keepsElement],
    print: ({ tokens, types, isCircular }) =>
      screenSource(draft, files, tokens, types, hostingOf(draft, twin, isCircular)),
  };
}

export const componentKind: PartKind = ({ usedAs, name }, context) => {
  const { app } = context;
  const all = usedAs === 'directive' ? app.registrations.filter((one) => one.directive && one.name === name) : [];
  const directive = all.map((one) => one.directive as Directive).find((one) => hasTemplate(app, one));
  if (!directive || isCoreDirective(name)) return undefined;
  const head = { kind: directive.kind, place: directive };
  const source = rivalOf(app, directive) ?? readPart(app, directive);
  const draft = 'message' in source ? [source] : draftComponent(source, context);
  return Array.isArray(draft) ? { ...head, blockers: draft } : { ...head, ...draft };
};
