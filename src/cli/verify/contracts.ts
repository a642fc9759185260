// What the walk needs from the network and from a page.
import type { BrowserContext, Page } from 'playwright-core';
import type { Difference, Pictures, SideName, VerifyResult } from './result.js';
import type { Aspect, VerifySettings } from '../config/verify-types.js';

export interface NetworkOptions extends Pick<VerifySettings, 'origins' | 'allowWrites' | 'exclude'> {
  /** Each side's address, which may have a path. The two are the same when one app is compared with itself. */
  urls: Record<SideName, string>;
  /** Texts that the sign-in steps type. No recording or report may hold a password among them. */
  typedSecrets: string[];
  /** A HAR file whose answers stand in for the API. */
  replay?: string;
}

/** Stands between the browser and the servers, for the whole run. */
export interface Network {
  /** When the answers were recorded: the run's start, or the replayed file's. The pages' clocks start there. */
  readonly recordedAt: number;
  /** Call before the context has a page. A user's answers are the same in every context of either side. */
  attach(context: BrowserContext, side: SideName, user: string): Promise<Traffic>;
  withheld(): VerifyResult['withheld'];
  /** The requests for data to which a server gave no usable answer, each with what happened. */
  unanswered(): string[];
  /** No recording or report may hold this text. */
  keepSecret(text: string): void;
  /** The recording as the text of a HAR file, with no token, cookie or password. */
  toHar(): string;
  /** Takes each secret that has been seen out of a text that a report will show. */
  redact(text: string): string;
}

/** The requests of one browser context. */
export interface Traffic {
  /** While the task runs, writes reach this side's server. */
  signingIn<T>(task: () => Promise<T>): Promise<T>;
  /** Resolves when no request is under way, or after a limit for one that hangs. True if it had to wait. */
  idle(): Promise<boolean>;
  /** The requests for data since the last call, one line each with its body, in an order that timing does not change. */
  takeRequests(): string[];
  /** Hears of each request that will never be answered, so that nothing need wait for it. */
  onLeftOpen?: ((url: string) => void) | undefined;
}

export interface ProbeOptions {
  url: string;
  startTime: number;
  seed: number;
  /** Overrides the app's roll-out switch. */
  useScreen?: boolean;
  /** CSS selectors of parts of the page that are not compared. */
  regions: string[];
}

/** What a page shows and has done since the last snapshot. Each aspect but the pixels is a list of lines. */
export type Snapshot = Record<Exclude<Aspect, 'pixels'>, string[]> & { pixels?: Buffer };

/** What the app's router says. A version with no AngularJS says nothing. */
export interface RouterFacts {
  state: string;
  /** The active states that have a `screen`, and show their legacy view all the same. */
  legacyViews: string[];
}

/** Makes one page repeatable, and reads it. */
export interface Probe {
  readonly page: Page;
  /** Lets requests, painting and a fixed stretch of the page's own clock pass. */
  settle(milliseconds?: number): Promise<void>;
  /** Reads the aspects that are named, and leaves the others empty. */
  snapshot(aspects: readonly Aspect[]): Promise<Snapshot>;
  screenshot(): Promise<Buffer>;
  router(): Promise<RouterFacts | undefined>;
  /** The event attributes on whose element their event has fired since the last call, as `ng-click="vm.save()"`. */
  takeHandlersRun(): Promise<string[]>;
}

export interface Comparison {
  differences: Difference[];
  /** Shows where the pixels differ, if they do. */
  picture?: Pictures['difference'];
}
