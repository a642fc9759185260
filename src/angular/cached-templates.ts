import type { AngularStart } from '../router/angular-contract.js';

interface TemplateCache {
  put(url: string, html: string): unknown;
}

const templates = new Map<string, string>();
let cache: TemplateCache | undefined;

/** Puts the markup into AngularJS's `$templateCache` and gives its URL there, as `ngtemplate-loader` does. */
export function cachedTemplate(url: string, html: string): string {
  templates.set(url, html);
  cache?.put(url, html);
  return url;
}

/** A module may be evaluated before the Angular side has started. */
export function fillTemplateCache({ $injector }: Pick<AngularStart, '$injector'>): void {
  cache = $injector.get<TemplateCache>('$templateCache');
  for (const [url, html] of templates) cache.put(url, html);
}
