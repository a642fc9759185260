// Takes one template through the phases. What has no translation with the same meaning becomes an island.
import { analyseSource } from './analyse/template/analysis.js';
import { decideTemplate } from './decide/template/decision.js';
import type { TemplateDecision } from './decide/template/decision.js';
import type { ClassFacts } from './decide/template/facts.js';
import { printTemplate } from './emit/template/template.js';
import type { ConvertedTemplate } from './emit/template/template.js';
import { lowerTemplate } from './lower/template.js';
import type { TemplateSource } from './read/template.js';
import type { PartTraits } from './read/view.js';
import { withRootAsHost } from './simplify/replace.js';
import { simplifyTemplate } from './simplify/template.js';

/** `islandsPath` is what the class imports the islands from: `./orders.islands`. */
export function writeTemplate(decision: TemplateDecision, islandsPath: string, part?: PartTraits): ConvertedTemplate {
  const template = simplifyTemplate(lowerTemplate(decision, islandsPath, !part));
  return { ...decision.facts, ...printTemplate(part?.replaces ? withRootAsHost(template) : template, !!part) };
}

/** For a class whose members do not depend on the template. */
export const convertTemplate = (input: TemplateSource & ClassFacts & { islandsPath: string }): ConvertedTemplate =>
  writeTemplate(decideTemplate(analyseSource(input), input), input.islandsPath);
