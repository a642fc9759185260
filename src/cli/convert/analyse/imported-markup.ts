// HTML files and images that code imports through a loader, and what a bundle of its own has to give for them.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App, Template } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { accessOn, dottedNameOf, placed, usesOf } from '../../syntax/variables.js';
import { projectRootOf, readManifest } from '../../workspace/project.js';
import { elementsOf } from '../read/markup.js';

/** What the app's loader gives for the file: its text, or a URL under which `$templateCache` has that. */
type Form = 'text' | 'url';

export interface ImportedMarkup {
  /** As an absolute path. */
  file: string;
  /** Its URL in `$templateCache`, if the code gets that and not the text. */
  url?: string;
}

const withoutLoaders = (request: string): string => request.replace(/^.*!|\?.*/g, '');

export const isMarkupRequest = (request: string): boolean => /\.html?$/.test(withoutLoaders(request));

/** The `require('./a.html').default` around a call, for a loader that writes ES modules. */
export function wholeRequire(call: Node): Node {
  const access = accessOn(call);
  return access && keyOf(access) === 'default' ? access : call;
}

/** The forms that the value's uses show, as in `{ templateUrl: value }`. */
function formsShownBy(value: Node): Form[] {
  const [outer, parent] = placed(value);
  const id = parent.type === 'VariableDeclarator' && parent.init === outer ? parent.id : undefined;
  const binding = id?.type === 'Identifier' ? bindingOf(id) : undefined;
  if (binding) return usesOf(binding).flatMap(formsShownBy);
  const key = parent.type === 'ObjectProperty' ? keyOf(parent) : undefined;
  return key === 'template' ? ['text'] : key === 'templateUrl' ? ['url'] : [];
}

const formsInApp = perApp((app): Form[] =>
  app.scripts.flatMap(({ ast, calls }) => {
    const required = calls.filter(
      ({ callee, arguments: [request] }) =>
        dottedNameOf(callee) === 'require' && request?.type === 'StringLiteral' && isMarkupRequest(request.value),
    );
    const imported = ast.program.body
      .flatMap((node) =>
        node.type === 'ImportDeclaration' && isMarkupRequest(node.source.value) ? node.specifiers : [],
      )
      .flatMap(({ local }) => bindingOf(local) ?? [])
      .flatMap(usesOf);
    return [...required.map(wholeRequire), ...imported].flatMap(formsShownBy);
  }),
);

const loaderForms: [name: RegExp, form: Form][] = [
  [/^(ngtemplate|file)(-loader)?(\?|$)/, 'url'],
  [/^(raw|html|text)(-loader)?(\?|$)/, 'text'],
];

/** By the loader that the request names, or else by its own uses, or else by all the others of the app. */
function formOf(app: App, request: string, uses: Node[]): Form | undefined {
  const [loader] = request.split('!').slice(0, -1).filter(Boolean);
  if (loader) return loaderForms.find(([name]) => name.test(loader))?.[1];
  const own = uses.flatMap(formsShownBy);
  const forms = new Set(own.length ? own : formsInApp(app));
  return forms.size === 1 ? [...forms][0] : undefined;
}

/** A loader may turn the path of an image into that of its built copy, or fill in `${…}`. */
const isFilledByLoader = (template: Template): boolean =>
  template.text.includes('${require(') ||
  elementsOf(template).some(({ attributes }) =>
    attributes.some(({ name, value }) => name === 'src' && /^(~|\.\.?\/)/.test(value)),
  );

const listsLoader = (app: App, name: RegExp): boolean =>
  Object.keys(readManifest(projectRootOf(app.root))?.packages ?? {}).some((listed) => name.test(listed));

/** An image gives its URL, as it does through `url-loader` or `file-loader`. Other loaders give an SVG file's text. */
function importedImage(app: App, request: string, at: Node): ImportedMarkup | undefined {
  if (!/^\.[^!?]*\.(png|jpe?g|gif|webp|svg)$/.test(request) || !listsLoader(app, /^(url|file)-loader$/))
    return undefined;
  if (request.endsWith('.svg') && listsLoader(app, /^(raw|.*svg.*)-loader$/)) return undefined;
  return { file: path.join(app.root, path.dirname(scriptOf(at).file), request) };
}

/** `uses` are the expressions that hold the imported value. It gives nothing where a copy might not be the same. */
export function importedMarkup(app: App, request: string, uses: Node[]): ImportedMarkup | undefined {
  const written = withoutLoaders(request);
  const [use] = uses;
  if (!use) return undefined;
  if (!isMarkupRequest(request)) return importedImage(app, request, use);
  const beside = path.posix.join(path.posix.dirname(scriptOf(use).file), written);
  const [template, other] = app.templates.filter(
    ({ origin, file }) =>
      origin === 'file' &&
      (written.startsWith('.') ? file === beside : `/${file}`.endsWith(`/${written.replace(/^[@~]\//, '')}`)),
  );
  const form = template && !other && !isFilledByLoader(template) && formOf(app, request, uses);
  return form
    ? { file: path.join(app.root, template.file), url: form === 'url' ? template.file : undefined }
    : undefined;
}
