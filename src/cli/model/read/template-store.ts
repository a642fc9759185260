import type { Node } from '@babel/types';
import { attributeOf, elementsIn, parseHtml } from '../../syntax/template/index.js';
import { isShallowHtml, tooDeepHtml } from '../../syntax/html-text.js';
import type { Place } from '../../workspace/lines.js';
import { placeOf } from '../../syntax/script.js';
import { TemplateRef } from '../evaluate/values.js';
import type { Slot } from '../evaluate/values.js';
import type { Template } from '../app.js';
import type { Sources } from '../sources.js';
import { bareNameOf, readTemplateUrls, tidyUrl } from '../template-urls.js';

/** A template, or the end of a sentence that says why there is none. */
export type Found = Template | string;

/** Every template of the app, by file, by URL and by the code that holds it. */
export class TemplateStore {
  readonly all: Template[] = [];
  /** Those whose lines are not the lines of their file, because they are pieced together in code. */
  readonly pieced = new Set<Template>();
  readonly #files = new Map<string, Template>();
  readonly #cached = new Map<string, Template>();
  readonly #inline = new Map<Node, Map<string, Template>>();
  readonly #filesMappedTo: (url: string) => string[];

  constructor(
    readonly sources: Sources,
    cached: ReadonlyMap<string, Slot>,
  ) {
    this.#filesMappedTo = readTemplateUrls(sources.root);
    for (const [file, text] of sources.pages) {
      this.#files.set(file, this.#add('file', { file, line: 1 }, text));
      if (/text\/ng-template/i.test(text)) this.#addScripts(file, text);
    }
    for (const [url, slot] of cached) {
      const template = this.fromText(slot, 'cache');
      if (typeof template === 'object') this.#cached.set(tidyUrl(url), template);
    }
  }

  get urls(): string[] {
    return [...this.#files.keys(), ...this.#cached.keys()];
  }

  #add(origin: Template['origin'], { file, line }: Place, text: string): Template {
    const template: Template = {
      file,
      line,
      origin,
      text,
      outlets: [],
      directives: [],
      filters: [],
      controllers: [],
      includes: [],
      links: [],
    };
    this.all.push(template);
    return template;
  }

  #addScripts(file: string, text: string): void {
    for (const element of elementsIn(parseHtml(text))) {
      const id = attributeOf(element, 'id')?.value;
      const [body] = element.children;
      if (!id || attributeOf(element, 'type')?.value !== 'text/ng-template' || body?.type !== 'text') continue;
      this.#cached.set(tidyUrl(id), this.#add('cache', { file, line: body.line }, body.value));
    }
  }

  /** From a value that is a template's text, or an import of it. */
  fromText({ value, node, origin = node }: Slot, kind: 'inline' | 'cache' = 'inline'): Found | undefined {
    if (!origin) return undefined;
    const place = placeOf(origin);
    if (value instanceof TemplateRef) {
      if ('url' in value.source) return this.fromUrl(value.source.url, place.file);
      return this.#files.get(value.source.file) ?? `${value.source.file} is not among the HTML files that were read`;
    }
    if (typeof value !== 'string') return undefined;
    const texts = this.#inline.get(origin) ?? new Map<string, Template>();
    this.#inline.set(origin, texts);
    if (!texts.has(value)) texts.set(value, this.#add(kind, place, value));
    const template = texts.get(value) as Template;
    if (origin.type !== 'TemplateLiteral' && origin.type !== 'TaggedTemplateExpression') this.pieced.add(template);
    return template;
  }

  /** `from` is the file that names the URL. */
  fromUrl(written: string, from: string): Found {
    const { index } = this.sources;
    const url = tidyUrl(written);
    const mapped = this.#filesMappedTo(url);
    const [found] = mapped.flatMap((file) => this.#files.get(file) ?? []);
    if (found) return found;
    const beside = written.startsWith('.') ? index.above(from, url) : undefined;
    const exact =
      this.#files.get(beside ?? url) ?? this.#cached.get(url) ?? this.#files.get(index.above(from, url) ?? '');
    if (exact) return exact;
    if (mapped.length)
      return `the configuration maps '${written}' to ${mapped[0]}, which is not among the files that were read`;
    const files = index.endingLike(from, url);
    if (files.length > 1) return `'${written}' could be ${files.slice(0, 3).join(' or ')}`;
    return this.#files.get(files[0] ?? '') ?? this.#byName(written, url);
  }

  /** For a build that gives templates other folders or endings. A URL of another site or of a package is not the app's. */
  #byName(written: string, url: string): Found {
    // Any folder may have an index.
    const mayBeOwn =
      bareNameOf(url) !== 'index' &&
      /\.html?$/i.test(url) &&
      !/^(\w+:)?\/\/|(^|\/)(uib|node_modules|bower_components)\/|^template\//.test(written);
    const alike = [...this.#files.values()].filter(
      ({ file, text }) => mayBeOwn && bareNameOf(file) === bareNameOf(url) && !/<(html|body)[\s>]/i.test(text),
    );
    const [template] = alike;
    // Into the app's own folders and with the same name, it is only a path that is wrong.
    const isPath = this.sources.files.some((file) => file.startsWith(`${url.split('/')[0]}/`));
    if (!template || (isPath && template.file.split('/').at(-1) === url.split('/').at(-1)))
      return `no HTML file or cached template in the scanned folder matches '${written}'`;
    if (alike.length > 1)
      return `'${written}' could be ${alike
        .slice(0, 3)
        .map(({ file }) => file)
        .join(' or ')}`;
    (template.guessedFor ??= []).push(written);
    return template;
  }

  /** Whether the template can be parsed in good time. A file has been asked already. */
  isShallow(template: Template): boolean {
    if (template.origin === 'file') return true;
    if (isShallowHtml(template.text)) return true;
    this.sources.gaps.add('template', template, `The template is left out, because ${tooDeepHtml}.`);
    return false;
  }
}
