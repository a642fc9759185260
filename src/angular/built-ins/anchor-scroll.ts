import { DestroyRef, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { ROOT_SCOPE } from '../place/root-scope.js';
import { builtIn } from './built-in.js';
import { BP_LOCATION } from './location.js';

/** `$anchorScroll`. Scrolls to the element with this id, or with that of the URL's hash. */
export interface BpAnchorScroll {
  (hash?: string | number): void;
  /** The room to leave above it: pixels, or a fixed header in its wrapper. */
  yOffset?: number | (() => number) | ArrayLike<Element>;
}

/** `$anchorScrollProvider`. */
export interface AnchorScrollSettings {
  followsHash: boolean;
  disableAutoScrolling(): void;
}

function pixelsOf(offset: BpAnchorScroll['yOffset']): number {
  if (typeof offset !== 'object') return (typeof offset === 'function' ? offset() : offset) ?? 0;
  const header = offset?.[0];
  return header && getComputedStyle(header).position === 'fixed' ? header.getBoundingClientRect().bottom : 0;
}

function injectAnchorScroll({ followsHash }: AnchorScrollSettings): BpAnchorScroll {
  const location = inject(BP_LOCATION);
  const root = inject(ROOT_SCOPE);
  const scroll: BpAnchorScroll = (given) => {
    const hash = typeof given === 'string' || typeof given === 'number' ? String(given) : location.hash();
    const target =
      document.getElementById(hash) ?? [...document.getElementsByName(hash)].find((one) => one.matches('a'));
    if (!hash || (!target && hash === 'top')) return scrollTo(0, 0);
    target?.scrollIntoView();
    const offset = pixelsOf(scroll.yOffset);
    if (target && offset) scrollBy(0, target.getBoundingClientRect().top - offset);
  };
  let last = '';
  function follow(hash: unknown): void {
    if (hash !== last) root.$evalAsync(() => scroll());
    last = hash as string;
  }
  if (followsHash) inject(DestroyRef).onDestroy(root.$watch(() => location.hash(), follow));
  return scroll;
}

/** `$anchorScroll`. */
export const BP_ANCHOR_SCROLL: InjectionToken<BpAnchorScroll> = /* @__PURE__ */ builtIn(
  '$anchorScroll',
  injectAnchorScroll,
  () => ({
    followsHash: true as boolean,
    disableAutoScrolling() {
      this.followsHash = false;
    },
  }),
);
