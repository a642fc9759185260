// The twins of a template that several places include, and of the region of an `ng-controller`. Each is what a
// directive with a child scope and that template would be, so the names that it inherits become its inputs.
import path from 'node:path';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Directive, Property, Template } from '../../model/app.js';
import { pascalCase } from '../../syntax/names.js';
import { expressionsIn } from '../../syntax/template/index.js';
import type { Expression } from '../../syntax/template/index.js';
import { staleReadsIn } from '../decide/hazards/inherited-inputs.js';
import { printHtml } from '../emit/template/html.js';
import type { Twin } from '../libraries/twin.js';
import { isShared } from '../read/includes/included-templates.js';
import { reachesOut } from '../read/includes/ng-controller.js';
import { regionsOf } from '../read/includes/regions.js';
import { markupOf, namesAssignedBy } from '../read/markup.js';
import { readPart } from '../read/part.js';
import { draftComponent } from './component.js';
import type { PartContext, PartDraft, PartKind } from './part-kind.js';

type Draft = Omit<PartDraft, 'kind' | 'place'>;

const camelCase = (name: string): string => pascalCase(name).replace(/^./, (letter) => letter.toLowerCase());

/** From the name of its class, which no other part has, since two with one selector could meet in a template. */
const directiveNameOf = (template: Template, fileName: string, kind: string, context: PartContext): string =>
  camelCase(`${context.filesBeside(template.file, fileName).className.replace(/Part$/, '')} ${kind}`);

function directiveFor(name: string, template: Template, more: Partial<Directive> = {}): Directive {
  const { file, line } = template;
  const declaration = { keys: new Map(), shared: false, partial: false, file, line };
  const definition = { restrict: 'A', scope: 'child' as const, bindings: {}, require: [], transclude: false };
  return { ...declaration, ...definition, kind: 'directive', name, template, ...more };
}

/** `$parent` is the scope of its user, or of a block there, and Angular keeps the names of those elsewhere. */
function parentUseIn(template: Template): Diagnostic | undefined {
  const isParent = (node: Expression): boolean => 'name' in node && node.name === '$parent';
  return [...expressionsIn(markupOf(template))].some(isParent) ? diagnose('part-uses-parent', template) : undefined;
}

function draftOf(directive: Directive, fileName: string, context: PartContext): Draft | Diagnostic[] {
  const source = parentUseIn(directive.template as Template) ?? readPart(context.app, directive);
  const filesBeside: PartContext['filesBeside'] = (file) => context.filesBeside(file, fileName);
  return 'message' in source ? [source] : draftComponent(source, { ...context, filesBeside });
}

/** Its inputs are known only from a draft, and where it includes itself they have to be bound already. */
function draftOfInclude(directive: Directive, name: string, fileName: string, context: PartContext): Draft | undefined {
  let isRecursive = false;
  const unbound: Twin = {
    className: '',
    from: '',
    attribute: 'self',
    isComponent: true,
    bindings: [],
    content: 'dropped',
  };
  const twinOf: PartContext['twinOf'] = (part) =>
    part.usedAs === 'include' && part.name === name ? ((isRecursive = true), unbound) : context.twinOf(part);
  const first = draftOf(directive, fileName, { ...context, twinOf });
  if (Array.isArray(first)) return undefined;
  // An input would lose what the template has assigned to it as soon as the outer value changes.
  const assigned = namesAssignedBy(directive.template as Template);
  if (!isRecursive) return first.twin.bindings.some(({ attribute }) => assigned.has(attribute)) ? undefined : first;
  context.promise(() => first.twin);
  const second = draftOf(directive, fileName, context);
  return !Array.isArray(second) && JSON.stringify(second.twin) === JSON.stringify(first.twin) ? second : undefined;
}

/** A template that gets no twin is written into each of its users, so nothing is reported of it. */
export const includeKind: PartKind = ({ usedAs, name }, context) => {
  const template = usedAs === 'include' ? context.app.templateAtUrl(name, '') : undefined;
  if (!template || !isShared(context.app, template) || reachesOut(markupOf(template))) return undefined;
  const fileName = path.posix.basename(name).replace(/(\.(tpl|tmpl|template))?\.\w+(\?.*)?$/, '');
  const draft = draftOfInclude(
    directiveFor(directiveNameOf(template, fileName, 'include', context), template),
    name,
    fileName,
    context,
  );
  return draft && { kind: 'template', place: template, ...draft };
};

export const controllerKind: PartKind = ({ usedAs, name }, context) => {
  const region = usedAs === 'controller' ? regionsOf(context.app).get(name) : undefined;
  if (!region) return undefined;
  const { controller, alias, nodes, isWhole, file, line } = region;
  const head = { kind: 'controller', place: { file, line } };
  const registration = context.app.registrations
    .filter((one) => one.kind === 'controller' && one.name === controller)
    .at(-1);
  if (!registration)
    return { ...head, blockers: [diagnose('view-part-not-found', head.place, 'controller', controller)] };
  const facts = { outlets: [], directives: [], filters: [], controllers: [], includes: [], links: [] };
  const template: Template = { file, line, origin: 'file', text: printHtml(nodes), ...facts };
  const replace: Property = { value: true, node: registration.call, file, line };
  const fileName = controller.replace(/(?<=.)(Ctrl|Controller)$/i, '');
  const directive = directiveFor(directiveNameOf(template, fileName, 'controller', context), template, {
    keys: new Map(isWhole ? [['replace', replace]] : []),
    controller: { name: controller, injectable: registration.injectable },
    controllerAs: alias,
  });
  const draft = draftOf(directive, fileName, context);
  if (Array.isArray(draft)) return { ...head, blockers: draft };
  const inherited = new Set(draft.twin.bindings.map(({ attribute }) => attribute));
  const stale = draft.code.slice(0, 1).flatMap((code) => staleReadsIn(context.app, code, inherited));
  return { ...head, ...draft, warnings: [...draft.warnings, ...stale] };
};
