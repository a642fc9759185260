// The files of the parts that one run writes, with their text before the checks.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Subject } from '../check/subject.js';
import type { Tokens } from '../emit/tokens.js';
import type { TypeLookup } from '../emit/type-lookup.js';
import type { PartDraft } from './part-kind.js';
import type { ConvertedPart, PartSet } from './part-set.js';

export interface PrintedPart {
  part: ConvertedPart;
  subject: Subject;
  /** Those whose tokens it injects. */
  services: Set<string>;
  files: string[];
}

/** It puts the part's files into `texts`. */
export function printPart(
  part: ConvertedPart,
  parts: PartSet,
  { tokens, types, texts }: { tokens: Tokens; types: TypeLookup; texts: Map<string, string> },
): PrintedPart {
  const { files, view, code, freeVariables, place, print } = part.draft as PartDraft;
  const services = new Set<string>();
  const subject: Subject = {
    files,
    code: [...code, ...(freeVariables?.code ?? [])],
    template: view?.source,
    imports: view?.template.imports,
    isPart: true,
    bindsHost: !!view?.template.host,
    view: place,
    blockers: [],
    warnings: [],
  };
  const tokenFor = (service: string): string => (services.add(service), tokens.tokenFor(service));
  const referTo: Tokens['referTo'] = (service) => {
    const token = tokens.referTo(service);
    if (token.from === tokens.file) services.add(service);
    return token;
  };
  const isCircular = (from: string): boolean => parts.reachedFrom([from]).includes(part);
  try {
    texts.set(files.component, print({ tokens: { file: tokens.file, tokenFor, referTo }, types, isCircular }));
    if (view) texts.set(files.template, view.template.html);
    if (view?.template.islandsModule) texts.set(files.islands, view.template.islandsModule);
  } catch (error) {
    subject.blockers.push(diagnose('converter-failed', place, String(error)));
  }
  const written = [files.component, files.template, files.islands].filter((file) => texts.has(file));
  return { part, subject, services, files: written };
}
