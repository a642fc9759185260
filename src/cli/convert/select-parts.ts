// Finds the parts that `--part` names.
import type { App } from '../model/app.js';
import { directiveKey } from '../syntax/template/index.js';
import { nearMatches } from '../syntax/near-matches.js';
import { UserError } from '../user-error.js';
import type { PartName } from './libraries/twin.js';
import type { PartSet } from './parts/part-set.js';

function notFound(app: App, name: string): UserError {
  const registered = app.registrations.filter(({ kind }) => /^(component|directive|filter)$/.test(kind));
  const included = app.templates.flatMap(({ includes }) => includes.flatMap(({ template }) => template?.file ?? []));
  const alike = nearMatches(name, [...registered.map((one) => one.name), ...included]);
  const other = app.registrations.find((one) => one.name === name);
  const hint = alike.length
    ? `Perhaps you mean ${alike.map((one) => `'${one}'`).join(' or ')}`
    : "'borderpost scan --verbose' lists what each screen uses";
  const reason = other
    ? `it is a ${other.kind}, and not a component, directive, filter or included template`
    : `no component, directive, filter or included template in ${app.root} has that name`;
  return new UserError(`migrate the part '${name}'`, reason, hint);
}

function candidatesFor(app: App, name: string, parts: PartSet): PartName[] {
  const template = /[./]/.test(name) ? app.templateAtUrl(name, '') : undefined;
  if (template) return [{ usedAs: 'include', name: template.origin === 'file' ? template.file : name }];
  const all: PartName[] = [
    { usedAs: 'directive', name: /[-:]/.test(name) ? directiveKey(name) : name },
    { usedAs: 'filter', name },
  ];
  return all.filter((part) => parts.readyTwinOf(part) ?? parts.verdictOn(part));
}

/** A directive may be spelled as in a template. A name that is a directive's and a filter's stands for both. */
export function partsNamed(app: App, names: string[], parts: PartSet): PartName[] {
  const found = names.flatMap((name) => {
    const candidates = candidatesFor(app, name, parts);
    if (!candidates.length) throw notFound(app, name);
    return candidates;
  });
  return [...new Map(found.map((part) => [`${part.usedAs} ${part.name}`, part])).values()];
}
