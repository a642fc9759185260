/// <reference lib="dom" />
import { readFileSync } from 'node:fs';
import type { Cookie, Page } from 'playwright-core';
import { UserError } from '../../user-error.js';

type Entries = [string, string][];

/** What a browser keeps of a signed-in user. Each screen starts from it, so that no screen's steps leak into the next. */
export interface BrowserState {
  cookies: Cookie[];
  local: Entries;
  session: Entries;
}

export const noBrowserState: BrowserState = { cookies: [], local: [], session: [] };

interface SavedState {
  cookies: Cookie[];
  origins: { origin: string; localStorage: { name: string; value: string }[] }[];
}

/** Reads Playwright's `storageState`. What it holds for the other side, or for its only origin, is moved to `url`. */
export function readBrowserState(file: string, url: string, otherUrl: string): BrowserState {
  try {
    const { cookies, origins } = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as SavedState;
    const [own, other] = [new URL(url), new URL(otherUrl)];
    const storedFor = ({ origin }: URL): SavedState['origins'][0] | undefined =>
      origins.find((one) => one.origin === origin);
    const stored = storedFor(own) ?? storedFor(other) ?? (origins.length === 1 ? origins[0] : undefined);
    // A cookie goes to no host but the one that set it, since it is a credential.
    return {
      cookies: [...cookies],
      local: stored?.localStorage.map(({ name, value }) => [name, value]) ?? [],
      session: [],
    };
  } catch (error) {
    const cause =
      error instanceof Error && 'syscall' in error ? error.message : 'it is not { cookies, origins } in JSON';
    throw new UserError(
      `read the browser state ${file}`,
      cause,
      `Make it with: npx playwright-core open --save-storage=${file} ${url}`,
    );
  }
}

export async function captureBrowserState(page: Page): Promise<BrowserState> {
  const stored = await page.evaluate(() => ({
    local: Object.entries<string>(localStorage),
    session: Object.entries<string>(sessionStorage),
  }));
  return { ...stored, cookies: await page.context().cookies() };
}

/** Puts the cookies back, but for those that a server may have replaced since. */
export async function restoreCookies(page: Page, { cookies }: BrowserState): Promise<void> {
  const context = page.context();
  const present = await context.cookies();
  if (JSON.stringify(present) === JSON.stringify(cookies)) return;
  await context.clearCookies();
  await context.addCookies([...cookies, ...present.filter(({ httpOnly, name }) => httpOnly || /[xc]srf/i.test(name))]);
}

/** A script that fills the storage before the app's own scripts run. */
export function storageScript({ local, session }: BrowserState, origin: string): string {
  const fill = (wanted: string, ...lists: Entries[]): void => {
    if (location.origin !== wanted || window !== top) return;
    [localStorage, sessionStorage].forEach((storage, index) => {
      storage.clear();
      for (const [key, value] of lists[index] ?? []) storage.setItem(key, value);
    });
  };
  return `(${String(fill)})(...${JSON.stringify([origin, local, session])})`;
}
