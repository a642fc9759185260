// Finds the templates that an `ng-include` may show.
import type { Node } from '@babel/types';
import type { App, Directive, Template, View } from '../../../model/app.js';
import { perApp } from '../../../model/per-app.js';
import { isDialog, isState } from '../../../model/usage-graph.js';
import { expressionsIn } from '../../../syntax/template/index.js';
import type { Expression } from '../../../syntax/template/index.js';
import { walk } from '../../../syntax/tree.js';
import type { Place } from '../../../workspace/lines.js';
import type { PartName } from '../../libraries/twin.js';
import { markupOf } from '../markup.js';
import type { IncludeChoice, IncludeLookup } from './include-lookup.js';
import { regionsOf } from './regions.js';
import { UrlPatterns } from './url-patterns.js';
import type { UrlOrigins, UrlPattern } from './url-patterns.js';

function originsOf(app: App, from: Place): UrlOrigins {
  const template = app.templates.find(({ file, line }) => file === from.file && line === from.line);
  const users = template ? app.graph.usersOf(template) : [];
  const shown = new Set([template, ...users]);
  const owners = users
    .flatMap((user): (View | Directive)[] => {
      if (isState(user)) return user.views;
      return isDialog(user) ? [user] : 'directive' in user && user.directive ? [user.directive] : [];
    })
    .filter((owner) => owner.template && shown.has(owner.template));
  const templates = [...shown].filter((one): one is Template => !!one && 'includes' in one);
  const code: (Node | undefined)[] = [
    ...owners.flatMap(({ controller, keys }) => [controller?.injectable?.node, keys.get('link')?.node]),
    ...templates.flatMap(({ controllers }) => controllers.map(({ registration }) => registration?.injectable?.node)),
  ];
  const assignments = templates.flatMap((one) => [...expressionsIn(markupOf(one))]);
  return {
    code: [...new Set(code)].filter((node) => !!node),
    assignments: assignments.filter((node) => node.type === 'assign'),
  };
}

const escaped = (text: string): string => text.replace(/[^\w/-]/g, '\\$&');

/** The URLs of the app's templates that fit the pattern. */
function urlsLike(app: App, pattern: UrlPattern): string[] {
  const gap = pattern.indexOf(null);
  const start = pattern.slice(0, gap).join('');
  // The folders above the last one may be the server's, and no part of a file's path.
  const near = /[^/]*\/?[^/]*$/.exec(start)?.[0] ?? '';
  if (!/\w/.test(near)) return [];
  const rest = pattern.slice(gap).map((part) => (part === null ? '.+' : escaped(part)));
  const form = new RegExp(`(?:^|/)${escaped(near)}(${rest.join('').replace(/(\.\+)+/g, '.+')})$`);
  return app.templateUrls.flatMap((url) => form.exec(url)?.slice(1) ?? []).map((end) => start + end);
}

/** Those of views, dialogs and directives, which often lie in the folder of the pieces that they include. */
const ownedTemplates = perApp((app) => {
  const owners = [
    ...app.states.flatMap(({ views }) => views),
    ...app.dialogs,
    ...app.registrations.map((one) => one.directive),
  ];
  return new Set<Template | undefined>(owners.flatMap((owner) => owner?.template ?? []));
});

function choicesFor(app: App, expression: Expression, from: Place): ReturnType<IncludeLookup['choicesFor']> {
  const source = new UrlPatterns(app, () => originsOf(app, from));
  const patterns = source.of(expression);
  const [first, second] = patterns;
  const start = first?.slice(0, first.indexOf(null)).join('') ?? '';
  // A computed query, as in `'a.html?v=' + build`, does not change which template is meant.
  const hasQuery = !second && !source.isPresumed && !!first?.includes(null) && start.includes('?');
  const choices = new Map<string, IncludeChoice>();
  for (const pattern of hasQuery ? [[start]] : patterns) {
    const isComputed = pattern.includes(null);
    const urls = isComputed ? urlsLike(app, pattern) : [pattern.join('')].filter(Boolean);
    const found = urls
      .map((url) => ({ url, template: app.templateAtUrl(url, from.file) }))
      .filter(({ template }) => !isComputed || !ownedTemplates(app).has(template));
    const known = found.filter((choice): choice is typeof choice & { template: Template } => !!choice.template);
    if (isComputed ? !known.length : known.length < found.length) return undefined;
    for (const choice of known) choices.set(choice.url, choice);
  }
  const isPresumed = source.isPresumed || (!hasQuery && patterns.some((pattern) => pattern.includes(null)));
  return { choices: [...choices.values()], isPresumed, isFixed: hasQuery || expression.type === 'literal' };
}

/** The name of a template as a part. One in `$templateCache` has no file to itself. */
export const includeNameOf = ({ origin, file }: Template, url: string): PartName => ({
  usedAs: 'include',
  name: origin === 'file' ? file : url,
});

/** One that includes itself has two such places too. */
export const isShared = (app: App, template: Template): boolean =>
  app.templates.flatMap(({ includes }) => includes).filter((use) => use.template === template).length > 1;

function sharedPartAt(app: App, url: string, from: Place): PartName | undefined {
  const template = app.templateAtUrl(url, from.file);
  return template && isShared(app, template) ? includeNameOf(template, url) : undefined;
}

/** How the names of the events that `ng-include` emits start. */
const includeEvents = '$includeContent';

/** The strings of those scripts that have the word anywhere. */
function stringsIn(app: App, word: string): string[] {
  const found: string[] = [];
  for (const { ast } of app.scripts.filter(({ text }) => text.includes(word))) {
    walk(ast.program, (node) => {
      if (node.type === 'StringLiteral') found.push(node.value);
      else if (node.type === 'TemplateElement') found.push(node.value.raw);
    });
  }
  return found;
}

export const includeLookupOf = perApp((app): IncludeLookup => {
  const pages = app.templates.filter(({ origin }) => origin === 'file').map(({ text }) => text);
  const countOf = (word: string): number =>
    [...stringsIn(app, word), ...pages].reduce((sum, text) => sum + text.split(word).length - 1, 0);
  const isHeard = stringsIn(app, includeEvents).some((text) => text.startsWith(includeEvents));
  return {
    choicesFor: (expression, from) => (isHeard ? undefined : choicesFor(app, expression, from)),
    sharedPartAt: (url, from) => sharedPartAt(app, url, from),
    partOfRegion: (region) => regionsOf(app).nameOf(region),
    countOf,
  };
});
