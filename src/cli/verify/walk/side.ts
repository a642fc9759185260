/// <reference lib="dom" />
import type { CDPSession } from 'playwright-core';
import type { Probe } from '../contracts.js';
import type { Action, Touch } from './actions.js';
import { captureBrowserState, restoreCookies, storageScript } from './browser-state.js';
import type { BrowserState } from './browser-state.js';
import { inspectControls } from './controls.js';
import type { Spot, Survey } from './controls.js';

/** How often a maintainer's step lets the page settle again, for a control that is not there yet. */
const TRIES_FOR_A_NAMED_CONTROL = 5;

/** Why an action could not be done. */
export interface Obstacle {
  name: string;
  cause: 'missing' | 'covered';
}

interface LegacyWindow {
  __borderpostInjector?: { has(name: string): boolean; get<T>(name: string): T };
}

/** Runs in the page. Gives what stands before a state's URL, such as `https://example.com/app/#!`. */
function readPrefix(): string {
  const injector = (window as LegacyWindow).__borderpostInjector;
  if (injector?.has('$urlRouter')) {
    const root = { validates: () => true, format: () => '/' };
    const href = injector.get<{ href(url: object, params: object): string }>('$urlRouter').href(root, {});
    const url = new URL(href, href.startsWith('#') ? location.href : document.baseURI);
    return url.href.replace(/\/$/, '');
  }
  const hashes = [location.hash, ...Array.from(document.links, (link) => link.hash)];
  const hashPrefix = hashes.map((hash) => /^#!?(?=\/)/.exec(hash)?.[0]).find(Boolean);
  if (hashPrefix) return location.href.replace(/#.*/, '') + hashPrefix;
  return (document.querySelector('base') ? new URL('.', document.baseURI).href : location.origin).replace(/\/$/, '');
}

/** A navigation that is withheld, or that the app replaces with another, still leaves a page to compare. */
function allowDetour(error: Error): void {
  if (!/net::ERR_ABORTED|interrupted by another navigation/.test(error.message)) throw error;
}

/** One version of the app, as one user has it open. */
export class Side {
  private prefix: string | undefined;
  /** How often the page has settled in the last action. */
  private settles = 0;
  private devTools: CDPSession | undefined;

  constructor(
    readonly probe: Probe,
    readonly url: string,
    private stored: BrowserState,
    private readonly keepSecret: (text: string) => void,
  ) {}

  /** Opens the app once, to learn how it writes its addresses. */
  async start(): Promise<void> {
    await this.load(this.url);
    await this.probe.settle();
    await this.learnPrefix();
  }

  private async learnPrefix(): Promise<void> {
    const { page } = this.probe;
    // The app may have sent a guest to another site.
    if (new URL(page.url()).origin === new URL(this.url).origin) this.prefix = await page.evaluate(readPrefix);
  }

  async settleAsOftenAs(other: Side): Promise<void> {
    while (this.settles < other.settles) await this.settle();
  }

  private settle(milliseconds?: number): Promise<void> {
    this.settles++;
    return this.probe.settle(milliseconds);
  }

  /** Every later opening starts from the cookies and storage as they are now. */
  async keepBrowserState(): Promise<void> {
    this.stored = await captureBrowserState(this.probe.page);
    await this.learnPrefix();
  }

  /** The part of a URL that is a state's, or nothing if it leads out of the app. */
  addressOf(url = this.probe.page.url()): string | undefined {
    const prefix = this.prefix ?? this.url;
    if (url.startsWith(prefix)) return url.slice(prefix.length);
    return prefix.includes('#') && url.replace(/#$/, '') === prefix.replace(/#.*/, '') ? '' : undefined;
  }

  survey(excluded: string[]): Promise<Survey> {
    return this.probe.page.evaluate(inspectControls, { survey: { excluded } }) as Promise<Survey>;
  }

  /** With `keepsStorage`, an opening goes on from the storage as it is, as in the middle of a journey. */
  async perform(action: Action, keepsStorage = false): Promise<Obstacle | undefined> {
    const { page } = this.probe;
    this.settles = 0;
    if ('touches' in action) {
      for (const touch of action.touches) {
        const cause = await this.touch(touch);
        // One field of a form may hide the next.
        if (cause && touch === action.touches[0]) return { name: touch.name, cause };
      }
    } else if ('open' in action) await this.load(this.urlOf(action.open), keepsStorage);
    else if ('press' in action) await page.keyboard.press(action.press);
    else if ('back' in action) await page.goBack().catch(allowDetour);
    else if ('go' in action && !(await this.go(action))) return { name: "AngularJS's $state", cause: 'missing' };
    await this.settle('wait' in action ? action.wait : undefined);
    return undefined;
  }

  private urlOf(address: string): string {
    const base = this.url.replace(/#.*/, '');
    if (/^\/?#|^\w+:/.test(address)) return new URL(address.replace(/^\//, ''), base).href;
    return this.prefix ? this.prefix + (address || '/') : new URL(address, base).href;
  }

  private async load(url: string, keepsStorage = false): Promise<void> {
    const { page } = this.probe;
    // An address that differs only in its hash would not start the app anew.
    await page.goto('about:blank');
    if (keepsStorage) return void (await page.goto(url).catch(allowDetour));
    await restoreCookies(page, this.stored);
    if (!this.devTools) await (this.devTools = await page.context().newCDPSession(page)).send('Page.enable');
    const source = storageScript(this.stored, new URL(this.url).origin);
    const script = await this.devTools.send('Page.addScriptToEvaluateOnNewDocument', { source });
    try {
      await page.goto(url).catch(allowDetour);
    } finally {
      await this.devTools.send('Page.removeScriptToEvaluateOnNewDocument', script);
    }
  }

  private go(target: { go: string; params: object }): Promise<boolean> {
    return this.probe.page.evaluate(({ go, params }) => {
      const injector = (window as LegacyWindow).__borderpostInjector;
      const $state = injector?.get<{ go(state: string, params: object): unknown }>('$state');
      injector?.get<{ $apply(task: () => unknown): void }>('$rootScope').$apply(() => $state?.go(go, params));
      return !!injector;
    }, target);
  }

  private async touch(touch: Touch): Promise<Obstacle['cause'] | undefined> {
    const { page } = this.probe;
    const request = {
      find: touch.target,
      ...(touch.gesture === 'type' && { type: touch.text }),
      ...(touch.gesture === 'select' && { select: touch.option }),
    };
    const find = (): Promise<Spot> => page.evaluate(inspectControls, request) as Promise<Spot>;
    let spot = await find();
    for (
      let tries = 1;
      typeof spot === 'string' && typeof touch.target === 'string' && tries < TRIES_FOR_A_NAMED_CONTROL;
      tries++
    ) {
      await this.settle();
      spot = await find();
    }
    if (typeof spot === 'string') return spot;
    if (spot.isSet) return undefined;
    if (touch.gesture === 'type' && typeof touch.target === 'string') {
      touch.isSecret ||= await page.evaluate(() => document.activeElement?.matches('[type=password]'));
      if (touch.isSecret) this.keepSecret(touch.text);
    }
    if (touch.gesture === 'type') await this.type(touch.text);
    else if (touch.gesture === 'hover') await page.mouse.move(spot.x, spot.y);
    else await page.mouse.click(spot.x, spot.y, { clickCount: touch.gesture === 'double-click' ? 2 : 1 });
    return undefined;
  }

  /** Only the last character is a real key, which is enough for key handlers and far quicker. */
  private async type(text: string): Promise<void> {
    const { keyboard } = this.probe.page;
    const characters = [...text];
    const last = characters.pop();
    if (characters.length) await keyboard.insertText(characters.join(''));
    await (last ? keyboard.type(last) : keyboard.press('Delete'));
  }
}
