import type { IDirective, ITemplateRequestService, auto } from 'angular';
import type { Link } from '../../audit/index.js';

/** What a template holds, with the templates of its directives and includes. */
export interface Contents {
  outlets: string[];
  links: Link[];
  /** False if a part could not be read, and may hold more outlets. */
  isWhole: boolean;
}

export interface TemplateSource {
  template?: unknown;
  templateUrl?: unknown;
  component?: unknown;
}

const OUTLETS = ['uiView', 'ionNavView'];

const normalize = (name: string): string =>
  name.replace(/^(x|data)[:_-]/, '').replace(/[:_-]+(.)/g, (_all, letter: string) => letter.toUpperCase());

function elementsOf(html: string): Element[] {
  // Inert: it runs nothing and fetches no image.
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  return [...template.content.querySelectorAll('*')].filter((element) => !element.closest('[ng-non-bindable]'));
}

/** `fetches` is false where only what is inline or cached may be read. */
export function templateReader(
  injector: auto.IInjectorService,
  fetches: boolean,
): (source: TemplateSource) => Promise<Contents> {
  const $templateRequest = injector.get<ITemplateRequestService>('$templateRequest');
  const texts = new Map<string, Promise<string | undefined>>();

  function textAt(url: string): Promise<string | undefined> {
    if (!texts.has(url) && (fetches || injector.get('$templateCache').get(url) !== undefined)) {
      texts.set(
        url,
        Promise.resolve()
          .then(() => $templateRequest(url, true))
          .catch(() => void console.warn(`audit() leaves out the template ${url}.`)),
      );
    }
    return texts.get(url) ?? Promise.resolve(undefined);
  }

  function directivesNamed(name: string, restrict: 'E' | 'A'): IDirective[] | undefined {
    try {
      return injector.get<IDirective[]>(`${name}Directive`).filter((one) => one.restrict?.includes(restrict));
    } catch {
      return undefined;
    }
  }

  return async (source) => {
    const contents: Contents = { outlets: [], links: [], isWhole: true };
    const seen = new Set<unknown>();
    const giveUp = (): void => void (contents.isWhole = false);

    async function readSource({ template, templateUrl, component }: TemplateSource): Promise<void> {
      if (typeof component === 'string') return readDirectives(component, 'E', true);
      const html = template ?? (typeof templateUrl === 'string' ? await textAt(templateUrl) : undefined);
      if (typeof html !== 'string') return giveUp();
      if (seen.has(html)) return;
      seen.add(html);
      for (const element of elementsOf(html)) await readElement(element);
    }

    /** A custom element without a template may draw anything. An attribute without one only adds behaviour. */
    async function readDirectives(name: string, restrict: 'E' | 'A', isCustom: boolean): Promise<void> {
      const drawn = directivesNamed(name, restrict)?.filter((one) => one.template ?? one.templateUrl) ?? [];
      if (isCustom && !drawn.length) giveUp();
      for (const directive of drawn) await readSource(directive);
    }

    async function readElement(element: Element): Promise<void> {
      const tag = normalize(element.localName);
      const attributes = new Map([...element.attributes].map(({ name, value }) => [normalize(name), value]));
      const isOutlet = OUTLETS.includes(tag) || attributes.has('uiView') || element.classList.contains('ui-view');
      if (isOutlet) {
        const name = attributes.get('uiView') || attributes.get('name') || '';
        if (name.includes('{{')) giveUp();
        else contents.outlets.push(name);
      }
      const target = /^\s*([\w.^$-]+)\s*(\(|$)/.exec(attributes.get('uiSref') ?? '')?.[1];
      if (target) contents.links.push({ target });

      if (tag === 'ngInclude' || attributes.has('ngInclude')) {
        const include = attributes.get('ngInclude') || attributes.get('src') || '';
        await readSource({ templateUrl: /^\s*(['"])([^'"]*)\1\s*$/.exec(include)?.[2] });
      } else if (!isOutlet) {
        await readDirectives(tag, 'E', tag !== element.localName || element instanceof HTMLUnknownElement);
      }
      for (const name of attributes.keys()) await readDirectives(name, 'A', false);
    }

    await readSource(source);
    return contents;
  };
}
