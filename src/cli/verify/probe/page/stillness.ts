/** Hides the caret, iframes and the regions. Returns a function that ends all animations, and says whether there were any. */
export function keepStill(regions: string[]): () => boolean {
  // A constructed sheet needs no leave from a Content Security Policy, and adds no element.
  const sheet = new CSSStyleSheet();
  sheet.insertRule('* { caret-color: transparent !important; scroll-behavior: auto !important }');
  sheet.insertRule('::spelling-error, ::grammar-error { text-decoration: none !important }');
  // An iframe runs on the real clock, and nothing waits for it.
  for (const region of ['iframe', ...regions]) sheet.insertRule(`:is(${region}) { opacity: 0 !important }`);

  const shadowRoots = new Set<WeakRef<ShadowRoot>>();
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    const root = attachShadow.call(this, init);
    shadowRoots.add(new WeakRef(root));
    return root;
  };

  for (const owner of [window, Element.prototype] as unknown as Record<string, (...values: unknown[]) => unknown>[]) {
    for (const name of ['scroll', 'scrollTo', 'scrollBy', 'scrollIntoView']) {
      const scroll = owner[name];
      if (!scroll) continue;
      owner[name] = function (...values) {
        const atOnce = (value: unknown) => (value instanceof Object ? { ...value, behavior: 'instant' } : value);
        return scroll.apply(this, values.map(atOnce));
      };
    }
  }

  // A screenshot of more than the viewport stretches the window for a moment, which the app must not notice.
  const dropFalseResize = (event: Event): void => {
    if (event.isTrusted && document.readyState === 'complete') event.stopImmediatePropagation();
  };
  addEventListener('resize', dropFalseResize, true);

  function finishIn(root: Document | ShadowRoot): boolean {
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    for (const svg of root.querySelectorAll('svg:has(animate, animateTransform, animateMotion)')) {
      (svg as SVGSVGElement).pauseAnimations();
      (svg as SVGSVGElement).setCurrentTime(0);
    }
    const running = root
      .getAnimations()
      .filter((one) => one.playState === 'running' && one.playbackRate && one.timeline instanceof DocumentTimeline);
    for (const animation of running) {
      if (animation.effect?.getComputedTiming().endTime === Infinity) {
        animation.pause();
        animation.currentTime = 0;
      } else animation.finish();
    }
    return running.length > 0;
  }

  return () => {
    let found = finishIn(document);
    for (const reference of shadowRoots) {
      const root = reference.deref();
      if (!root) shadowRoots.delete(reference);
      else if (root.isConnected && finishIn(root)) found = true;
    }
    return found;
  };
}
