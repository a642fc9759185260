/* eslint-disable @typescript-eslint/no-explicit-any -- A trusted value goes wherever its text would. */
import { SecurityContext, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { misuse } from '../../common/misuse.js';
import { untrusted } from '../internals.js';
import { isBefore } from '../template/angularjs.js';
import { isSafeUrl, narrowHtml } from '../template/sanitize.js';
import { builtIn, setting } from './built-in.js';
import type { Setting } from './built-in.js';

const contexts = {
  HTML: 'html',
  CSS: 'css',
  MEDIA_URL: 'mediaUrl',
  URL: 'url',
  RESOURCE_URL: 'resourceUrl',
  JS: 'js',
} as const;

type Context = (typeof contexts)[keyof typeof contexts];
type Methods = Record<`${'trustAs' | 'getTrusted'}${Capitalize<Context>}`, (value: unknown) => any>;

/** `$sce`, without the methods that parse an expression. */
export interface BpSce extends Methods, Readonly<typeof contexts> {
  trustAs(context: string, text: unknown): any;
  getTrusted(context: string, value: unknown): any;
  valueOf(value?: unknown): any;
  isEnabled(): boolean;
}

/** `'self'`, a pattern in which `*` stands for a name and `**` for anything, or an expression for the whole URL. */
type UrlMatcher = string | RegExp;

/** `$sceDelegateProvider`, under the names of each version. */
export type SceSettings = Record<
  'trustedResourceUrlList' | 'bannedResourceUrlList' | 'resourceUrlWhitelist' | 'resourceUrlBlacklist',
  Setting<UrlMatcher[]>
>;

/** What is trusted for one of these is trusted for those before it. */
const urlContexts: string[] = ['mediaUrl', 'url', 'resourceUrl'];

function matches(matcher: UrlMatcher, url: URL): boolean {
  if (matcher === 'self') {
    const own = [location.href, document.baseURI].map((page) => new URL(page));
    return own.some(({ protocol, host }) => protocol === url.protocol && host === url.host);
  }
  const wildcards: Record<string, string> = { '**': '.*', '*': '[^:/.?&;]*' };
  const source =
    typeof matcher === 'string'
      ? matcher.replace(/\*\*?|[^\w]/g, (sign) => wildcards[sign] ?? `\\${sign}`)
      : matcher.source;
  return new RegExp(`^(?:${source})$`).test(url.href);
}

const urlOf = (text: string): URL | undefined =>
  URL.canParse(text, document.baseURI) ? new URL(text, document.baseURI) : undefined;

function injectSce({ trustedResourceUrlList, bannedResourceUrlList }: SceSettings): BpSce {
  const sanitizer = inject(DomSanitizer);
  const trusted = new WeakMap<object, { context: string; text: string }>();

  /** Angular's bindings take these as trusted too. */
  function holderFor(context: string, text: string): object {
    if (context === 'html') return sanitizer.bypassSecurityTrustHtml(text);
    // Before 1.7 a link was cleaned even if its URL was trusted.
    if (isBefore(7) && urlOf(text)?.protocol === 'javascript:') return {};
    if (context === 'resourceUrl') return sanitizer.bypassSecurityTrustResourceUrl(text);
    return context === 'url' ? sanitizer.bypassSecurityTrustUrl(text) : {};
  }

  function trustAs(context: string, text: unknown): unknown {
    if (!Object.values<string>(contexts).includes(context))
      throw misuse('trust a value', `'${context}' is no context`, 'Give one such as $sce.HTML');
    if (text === undefined || text === null || text === '') return text;
    if (typeof text !== 'string') throw misuse(`trust a value as ${context}`, 'it is no string', 'Give its text');
    const holder = Object.defineProperties(holderFor(context, text), {
      toString: { value: () => text },
      valueOf: { value: () => text },
    });
    trusted.set(holder, { context, text });
    return holder;
  }

  const valueOf = (value: unknown): unknown => trusted.get(value as object)?.text ?? untrusted(value);

  function isAllowedResource(text: string): boolean {
    const url = urlOf(text);
    const isIn = (list: UrlMatcher[]): boolean => !!url && list.some((matcher) => matches(matcher, url));
    return isIn(trustedResourceUrlList()) && !isIn(bannedResourceUrlList());
  }

  function getTrusted(context: string, value: unknown): unknown {
    if (value === undefined || value === null || value === '') return value;
    const given = trusted.get(value as object)?.context ?? '';
    const text = String(valueOf(value));
    const rank = urlContexts.indexOf(context);
    if (given === context || (rank >= 0 && urlContexts.indexOf(given) > rank)) return text;
    if (context === 'html') return sanitizer.sanitize(SecurityContext.HTML, narrowHtml(text));
    if (context === 'url' || context === 'mediaUrl')
      return isSafeUrl(text, context === 'mediaUrl') ? text : `unsafe:${urlOf(text) ?? text}`;
    if (context === 'resourceUrl' && isAllowedResource(text)) return text;
    throw misuse(`use '${text}' as ${context}`, 'it is not trusted as that', 'If it is safe, say so with trustAs()');
  }

  const shortcuts = Object.values(contexts).flatMap((context) => {
    const name = context.replace(/^./, (letter) => letter.toUpperCase());
    return [
      [`trustAs${name}`, (text: unknown) => trustAs(context, text)],
      [`getTrusted${name}`, (value: unknown) => getTrusted(context, value)],
    ];
  });
  return { ...contexts, ...Object.fromEntries(shortcuts), trustAs, getTrusted, valueOf, isEnabled: () => true };
}

/** `$sce`. Without AngularJS it stands on `DomSanitizer`, and cannot be turned off. */
export const BP_SCE: InjectionToken<BpSce> = /* @__PURE__ */ builtIn('$sce', injectSce, () => {
  const [allowed, banned] = [setting<UrlMatcher[]>(['self']), setting<UrlMatcher[]>([])];
  return {
    trustedResourceUrlList: allowed,
    resourceUrlWhitelist: allowed,
    bannedResourceUrlList: banned,
    resourceUrlBlacklist: banned,
  };
});
