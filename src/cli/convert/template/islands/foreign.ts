// Finds the directives on an element that have no translation.
import { attributeOf, directiveKey, isCoreDirective } from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlText } from '../../../syntax/template/index.js';
import type { DirectiveFacts, TemplateApp } from '../contract.js';
import { layoutClassOf } from '../elements/material-layout.js';
import type { Pass } from '../pass.js';
import { isPlainData, libraries } from './libraries.js';
import { leavesContentAlone, mayActOn, readsAttribute, usesScope } from './own-directives.js';
import { htmlElements, isPlainAttribute, isPlainSvgAttribute, obsoleteElements, svgElements } from './vocabulary.js';

export interface Foreign {
  written: string;
  reason: string;
  remedy: string;
  /** It takes any content and never looks inside it. */
  container?: boolean;
  /** It may use any name on the scope. */
  open?: boolean;
  /** It may copy its element, and so comes before the element's `ng-if`. */
  multiplies?: boolean;
  /** It may look for certain children, and takes any attribute as a setting. */
  choosy?: boolean;
  /** For one of the app's own. */
  facts?: readonly DirectiveFacts[];
}

const translated =
  /^(uiView|uiSref|uiSrefActive|uiSrefOpts|bp(If|Else|Show|Enable|Permit|Link|SignOut|Params|Strategy))$/;

const coreIslands: Record<string, Omit<Foreign, 'written'>> = {
  ngController: {
    reason: 'ng-controller starts a controller of its own',
    remedy: 'Turn that controller into a component',
    container: true,
    open: true,
  },
  ngPluralize: {
    reason: 'ng-pluralize has no translation',
    remedy: 'Choose the text with @switch, or with an ICU message',
    choosy: true,
  },
  ngInclude: {
    reason: 'ng-include loads an AngularJS template',
    remedy: 'Turn that template into a component',
    open: true,
  },
};

export const hasTranslate = (pass: Pass): boolean => pass.hasModule('pascalprecht.translate');

/** Whether the app adds a directive of its own under a core name. */
export const isOverridden = (key: string, pass: Pass): boolean => pass.input.app.directives.has(key);

const factsFor = (app: TemplateApp, key: string, letter: string): DirectiveFacts[] =>
  (app.directives.get(key) ?? []).filter(({ restrict }) => restrict.includes(letter));

export function isCommentDirective({ value }: HtmlText, app: TemplateApp): boolean {
  const name = /^\s*directive:\s*([\w-]+)/.exec(value)?.[1];
  return !!name && (!app.directives.has(directiveKey(name)) || factsFor(app, directiveKey(name), 'M').length > 0);
}

function recognise(written: string, letter: 'E' | 'A' | 'C', element: HtmlElement, pass: Pass): Foreign | undefined {
  const key = directiveKey(written);
  const facts = factsFor(pass.input.app, key, letter).filter((one) => letter !== 'E' || mayActOn(one, element));
  if (facts.length) {
    return {
      written,
      reason: `${written} is one of the app's AngularJS directives`,
      remedy: 'Rewrite it as an Angular component or directive',
      container: facts.every(leavesContentAlone),
      open: facts.some(usesScope),
      multiplies: facts.some(({ transclude }) => transclude === 'element'),
      facts,
    };
  }
  if (Object.hasOwn(coreIslands, key)) return { written, ...(coreIslands[key] as Omit<Foreign, 'written'>) };
  const library = libraries.find(
    ({ directives, module }) => directives.test(key) && (!module || pass.hasModule(module)),
  );
  if (!library || letter === 'C') return undefined;
  return {
    written,
    reason: `${written} belongs to ${library.name}`,
    remedy: `Replace it with ${library.replacement}`,
    container: library.containers.test(key),
    open: library.open?.test(key),
    multiplies: /Repeat$/.test(key),
    choosy: !library.module,
  };
}

const unknown = (written: string, value = ''): Foreign => ({
  written,
  reason: `${written} is not plain HTML, so it may be a directive of a library`,
  remedy: 'Replace it with an Angular counterpart, or remove it if it does nothing',
  open: true,
  multiplies: /^\s*(\(.*\)|[$\w]+)\s+in\s/.test(value),
});

function isTranslated(key: string, element: HtmlElement, pass: Pass): boolean {
  if (key.startsWith('ngMessage')) {
    return pass.hasModule('ngMessages') && !/(Include|Exp)$/.test(key);
  }
  if (/^translate($|Value)/.test(key)) return hasTranslate(pass) && !!attributeOf(element, 'translate');
  const isOutlet = element.key === 'uiView' || !!attributeOf(element, 'uiView');
  return (
    isCoreDirective(key) ||
    (isOutlet && key === 'autoscroll') ||
    translated.test(key) ||
    (key === 'on' && !!attributeOf(element, 'ngSwitch'))
  );
}

function ofName(element: HtmlElement, pass: Pass): Foreign | undefined {
  const { name, namespace } = element;
  const known = recognise(name, 'E', element, pass);
  if (known || element.key === 'uiView') return known;
  if (namespace === 'html' ? htmlElements.has(name) : namespace === 'svg' && svgElements.has(name)) return undefined;
  const isSlot = pass
    .ancestorsOf(element)
    .slice(0, 1)
    .flatMap((parent) => foreignOn(parent, pass).flatMap(({ facts }) => facts ?? []))
    .some(
      ({ transclude }) =>
        typeof transclude === 'object' &&
        Object.values(transclude).some((slot) => slot.replace('?', '') === element.key),
    );
  const reason = `Angular does not render <${name}> as it is`;
  if (isSlot || obsoleteElements.has(name) || element.key === 'ngForm') {
    return { written: name, reason, remedy: 'Use a plain element', container: true };
  }
  return /^(script|style|link|meta|template)$/.test(name)
    ? { written: name, reason, remedy: 'Move it out of the template' }
    : unknown(name);
}

function ofClasses(element: HtmlElement, pass: Pass): Foreign[] {
  const names = attributeOf(element, 'class')?.value.match(/[\w-]+:?/g) ?? [];
  return names.flatMap((token) => {
    const name = token.replace(':', '');
    const isCore = name === 'ui-view' || (token.endsWith(':') && isCoreDirective(directiveKey(name)));
    return recognise(name, 'C', element, pass) ?? (isCore ? unknown(name) : []);
  });
}

export function foreignOn(element: HtmlElement, pass: Pass): Foreign[] {
  const named = ofName(element, pass);
  const recognised = element.attributes.map((attribute) =>
    layoutClassOf(attribute, pass) ? undefined : recognise(attribute.name, 'A', element, pass),
  );
  const found = [named ?? [], ofClasses(element, pass), recognised.flatMap((one) => one ?? [])].flat();
  // The other attributes of a library's directive are taken to be its settings.
  const takesAny = found.some(({ choosy }) => choosy) || (!!named && !named.facts && !named.container);
  const isSetting = (key: string): boolean =>
    takesAny ||
    found.some(
      ({ written, facts }) => key.startsWith(directiveKey(written)) || facts?.some((one) => readsAttribute(one, key)),
    );

  const strangers = element.attributes.filter((attribute, index) => {
    const { name, key, value } = attribute;
    if (recognised[index] || layoutClassOf(attribute, pass) || isTranslated(key, element, pass)) return false;
    if (isPlainData(name, pass.input.app)) return false;
    if (key === 'translate') return !/^(yes|no)$/.test(value);
    if (isPlainAttribute(name) || (element.namespace === 'svg' && isPlainSvgAttribute(name))) return false;
    return unknown(name, value).multiplies || !isSetting(key);
  });
  return [...found, ...strangers.map(({ name, value }) => unknown(name, value))];
}
