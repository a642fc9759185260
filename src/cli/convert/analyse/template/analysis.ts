// What a template says, whatever is decided about it and whatever its class turns out to have.
import { NgSyntaxError, attributeOf } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode, HtmlText } from '../../../syntax/template/index.js';
import { AppLibraries } from '../../libraries/index.js';
import type { TemplateApp } from '../../read/template-app.js';
import { causeOf } from '../../read/template-cause.js';
import type { IslandCause, TemplateDiagnostic } from '../../read/template-cause.js';
import { elementsAround, emptyDocument, readTemplate, siblingsOf } from '../../read/template.js';
import type { TemplateDocument, TemplateSource } from '../../read/template.js';
import { withoutAbsentNames } from './absent-names.js';
import { attachmentOf } from './attachment.js';
import type { Attachment } from './attachment.js';
import { findForeign } from './foreign.js';
import type { ForeignDirective } from './foreign.js';
import { rowScopeHandlersOn } from './inline-handlers.js';
import { namesOn } from './names.js';
import { PastLimit } from './parse.js';
import { sitesIn, sitesInText } from './sites.js';
import type { Site } from './sites.js';
import { elsePairsIn } from './structure.js';
import type { ElsePair } from './structure.js';
import { sitesOfBinding, standInsOf, twinUsesOn } from './twins.js';
import type { TwinUse } from './twins.js';

export interface TemplateAnalysis {
  document: TemplateDocument;
  app: TemplateApp;
  aliases: readonly string[];
  libraries: AppLibraries;
  /** Every variable and property that its expressions name. */
  names: ReadonlySet<string>;
  /** The directives on an element that are not AngularJS's own. Those without a `twin` have no translation. */
  foreignOn(element: HtmlElement): ForeignDirective[];
  twinsOn(element: HtmlElement): TwinUse[];
  /** Set where all that have no translation only add behaviour. */
  attachmentOn(element: HtmlElement): Attachment | undefined;
  sitesOf(holder: HtmlAttribute | HtmlText): Site[];
  /** Set where AngularJS could not parse the expressions, which then have no sites. */
  syntaxErrorOf(holder: HtmlAttribute | HtmlText): IslandCause | undefined;
  /** By their `bp-if`. */
  elsePairs: ReadonlyMap<HtmlElement, ElsePair>;
  /** By their `bp-else`. */
  ifPairs: ReadonlyMap<HtmlElement, ElsePair>;
  hasElseBeside(element: HtmlElement): boolean;
}

export function analyseTemplate(document: TemplateDocument, source: TemplateSource): TemplateAnalysis {
  const { app, aliases } = source;
  const libraries = new AppLibraries(app);
  const foreign = new Map<HtmlElement | undefined, ForeignDirective[]>();
  const attachments = new Map<HtmlElement, Attachment | undefined>();
  const twins = new Map<HtmlElement, TwinUse[]>();
  const sites = new Map<HtmlAttribute | HtmlText, Site[]>();
  const syntaxErrors = new Map<HtmlAttribute | HtmlText, IslandCause>();
  const withElse = new Set<HtmlNode[]>();
  const blockers: TemplateDiagnostic[] = [];

  function parse(holder: HtmlAttribute | HtmlText, find: () => Site[]): void {
    try {
      sites.set(holder, find());
    } catch (error) {
      if (error instanceof PastLimit)
        blockers.push({ ...error.explanation, ...document.inclusions.placeOf(holder.line) });
      else if (error instanceof NgSyntaxError)
        syntaxErrors.set(holder, causeOf(error.source.trim(), 'expression-syntax', error.message));
      else throw error;
    }
  }

  function asPlain(element: HtmlElement): HtmlElement {
    const { standIns, twins } = document.inclusions;
    const attributes = element.attributes.filter((one) => one !== twins.get(element)?.selector);
    return standIns.has(element) ? { ...element, name: 'span', attributes } : element;
  }

  for (const node of document.all) {
    if (node.type === 'text') parse(node, () => sitesInText(node.value, node.line));
    if (node.type !== 'element') continue;
    const directives = findForeign(asPlain(node), foreign.get(document.parents.get(node)) ?? [], { app, libraries });
    const standIn = document.inclusions.twins.get(node);
    if (standIn) directives.push({ ...causeOf(standIn.selector.name, standIn.code), open: true, twin: standIn.twin });
    foreign.set(node, [...directives, ...rowScopeHandlersOn(node, document, app)]);
    const partners = (): ForeignDirective[] =>
      elementsAround(node, document).flatMap((outer) => (attachments.get(outer) ? [] : (foreign.get(outer) ?? [])));
    const untranslated = foreign.get(node)?.filter(({ twin }) => !twin) ?? [];
    attachments.set(node, attachmentOf(node, untranslated, partners, { app, libraries }));
    const uses = twinUsesOn(node, directives);
    twins.set(node, uses);
    for (const attribute of [...node.attributes, ...standInsOf(uses, node)]) {
      const bound = uses.flatMap((use) => use.bound).find((one) => one.attribute === attribute);
      parse(attribute, () =>
        bound ? sitesOfBinding(bound, node, { document, aliases }) : sitesIn(attribute, node, libraries),
      );
    }
    if (attributeOf(node, 'bpElse')) withElse.add(siblingsOf(node, document));
  }
  if (blockers.length) return analyseTemplate(emptyDocument(document.line, blockers), source);

  const present = withoutAbsentNames(twins, document, [...foreign.values()].flat(), source);
  const pairs = [...withElse].flatMap(elsePairsIn);
  return {
    document,
    app,
    aliases,
    libraries,
    names: new Set(
      document.all.flatMap((node) => namesOn(node, node.type === 'element' && !!foreign.get(node)?.length)),
    ),
    foreignOn: (element) => foreign.get(element) ?? [],
    twinsOn: (element) => present.get(element) ?? [],
    attachmentOn: (element) => attachments.get(element),
    sitesOf: (holder) => sites.get(holder) ?? [],
    syntaxErrorOf: (holder) => syntaxErrors.get(holder),
    elsePairs: new Map(pairs.map((pair) => [pair.allowed, pair])),
    ifPairs: new Map(pairs.map((pair) => [pair.refused, pair])),
    hasElseBeside: (element) => withElse.has(siblingsOf(element, document)),
  };
}

export const analyseSource = (source: TemplateSource): TemplateAnalysis =>
  analyseTemplate(readTemplate(source), source);
