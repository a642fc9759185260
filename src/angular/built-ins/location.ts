/* eslint-disable @typescript-eslint/no-explicit-any -- The values of a query are untyped. */
import { LocationStrategy } from '@angular/common';
import { DestroyRef, Injector, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { ROOT_SCOPE } from '../place/root-scope.js';
import { isObject } from '../values/kinds.js';
import { parseAddress, parseSearch, printAddress, splitUrl } from './address.js';
import type { Address } from './address.js';
import { builtIn } from './built-in.js';
import { injectRouterLater } from './router.js';
import { decoded } from './url-text.js';

/** `$location`. What is set can be read at once, and changes that come together make one entry in the history. */
export interface BpLocation {
  absUrl(): string;
  protocol(): string;
  host(): string;
  port(): number | null;
  url(): string;
  url(url: string | undefined): BpLocation;
  path(): string;
  path(path: string | number | null | undefined): BpLocation;
  hash(): string;
  hash(hash: string | number | null | undefined): BpLocation;
  search(): any;
  search(all: string | number | object): BpLocation;
  search(key: string, value: unknown): BpLocation;
  state(): any;
  state(state: unknown): BpLocation;
  /** Has these changes take the place of the current entry in the history. */
  replace(): BpLocation;
}

const defaultPorts: Record<string, number> = { 'http:': 80, 'https:': 443 };

class RouterLocation {
  private readonly router = injectRouterLater();
  private readonly injector = inject(Injector);
  private readonly root = inject(ROOT_SCOPE);
  /** The address as the app has set it, and the router's URL that it started from. */
  private draft: (Address & { from: string; replaces?: boolean; state?: unknown }) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  /** A move that has changed the URL meanwhile wins, as it did within a digest. */
  private get address(): NonNullable<RouterLocation['draft']> {
    const from = this.router().urlService.url();
    if (this.draft?.from !== from) this.draft = { ...parseAddress(from), from };
    return this.draft;
  }

  absUrl(): string {
    const url = this.url();
    if (url === printAddress(parseAddress(this.address.from))) return location.href;
    return new URL(this.injector.get(LocationStrategy).prepareExternalUrl(url), location.href).href;
  }

  protocol(): string {
    return location.protocol.slice(0, -1);
  }

  host(): string {
    return location.hostname;
  }

  port(): number | null {
    return Number(location.port) || (defaultPorts[location.protocol] ?? null);
  }

  url(): string;
  url(url: string): this;
  url(url?: string): string | this {
    if (url === undefined) return printAddress(this.address);
    const [path, query, hash = ''] = splitUrl(String(url));
    if (path || url === '') this.path(decoded(path ?? ''));
    if (path || url === '' || query !== undefined) this.search(query ?? '');
    return this.change({ hash });
  }

  path(path?: unknown): string | this {
    if (path === undefined) return this.address.path;
    return this.change({ path: String(path ?? '').replace(/^\/?/, '/') });
  }

  hash(hash?: unknown): string | this {
    return hash === undefined ? this.address.hash : this.change({ hash: String(hash ?? '') });
  }

  search(...given: any[]): Address['search'] | this {
    const [first, value] = given;
    const { search } = this.address;
    if (!given.length) return search;
    if (given.length > 1) {
      if (value === undefined || value === null) Reflect.deleteProperty(search, first);
      else search[first] = value;
      return this.change({});
    }
    if (typeof first === 'string' || typeof first === 'number') return this.change({ search: parseSearch(`${first}`) });
    if (!isObject(first)) throw misuse('set the query', `it is ${first}`, 'Give search() a string or an object');
    const entries = Object.entries(first).filter(([, one]) => one !== undefined && one !== null);
    return this.change({ search: Object.fromEntries(entries) });
  }

  state(...given: unknown[]): unknown {
    return given.length ? this.change({ state: given[0] }) : (this.address.state ?? history.state);
  }

  replace(): this {
    return this.change({ replaces: true });
  }

  // Apps read these too, though they were private.
  get $$path(): string {
    return this.address.path;
  }

  get $$search(): Address['search'] {
    return this.address.search;
  }

  get $$url(): string {
    return this.url();
  }

  get $$absUrl(): string {
    return this.absUrl();
  }

  private change(parts: Partial<RouterLocation['draft']>): this {
    Object.assign(this.address, parts);
    this.timer ??= setTimeout(() => this.commit());
    return this;
  }

  private commit(): void {
    const { address } = this;
    const { from, replaces, state } = address;
    const url = printAddress(address);
    this.timer = address.replaces = address.state = undefined;
    if (url === printAddress(parseAddress(from))) return;
    const { urlService } = this.router();
    urlService.url(url, !!replaces, state);
    // What was set keeps its type until the URL changes again.
    if (urlService.url() === url) this.draft = Object.assign(address, { from: url });
    this.root.$evalAsync();
  }
}

/** `$location`. Without AngularJS it stands on ui-router's URL service, in either mode. */
export const BP_LOCATION: InjectionToken<BpLocation> = /* @__PURE__ */ builtIn(
  '$location',
  () => new RouterLocation() as unknown as BpLocation,
);
