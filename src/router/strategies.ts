import { misuse } from '../common/misuse.js';

/** Shows a verdict on an element. It is called with `false` until the first verdict is there. */
export type Strategy = (element: HTMLElement, allowed: boolean) => void;

export interface StrategySettings {
  /** Strategies by name, beside `hide` and `disable`. */
  strategies?: Record<string, Strategy>;
  /** For `bp-permit` and `bp-link` without a strategy of their own. Default: `hide`. */
  defaultStrategy?: string;
}

const undo = new WeakMap<HTMLElement, Record<string, (() => void) | undefined>>();

/** Makes a strategy of a change that is applied on refusal and gives the way to take it back. */
function whileRefused(name: string, apply: (element: HTMLElement) => () => void): Strategy {
  return (element, allowed) => {
    const applied = undo.get(element);
    if (!allowed) undo.set(element, { ...applied, [name]: applied?.[name] ?? apply(element) });
    else if (applied) applied[name] = void applied[name]?.();
  };
}

// An inline style, because `ng-show` would take a shared class away, and any `display` rule beats `hidden`.
const hide = whileRefused('hide', ({ style }) => {
  const { display } = style;
  style.setProperty('display', 'none', 'important');
  return () => (style.display = display);
});

const disable = whileRefused('disable', (element) => {
  let wanted = element.hasAttribute('disabled');
  // A binding such as `ng-disabled` goes on writing the attribute. Its wish is noted, and granted on release.
  const hold = (written: unknown[]): void => {
    if (written.length) wanted = element.hasAttribute('disabled');
    element.setAttribute('disabled', '');
    observer.takeRecords();
  };
  const observer = new MutationObserver(hold);
  // Links ignore `disabled`.
  const block = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  hold([]);
  observer.observe(element, { attributeFilter: ['disabled'] });
  element.setAttribute('aria-disabled', 'true');
  element.addEventListener('click', block, true);
  return () => {
    hold(observer.takeRecords());
    observer.disconnect();
    element.toggleAttribute('disabled', wanted);
    element.removeAttribute('aria-disabled');
    element.removeEventListener('click', block, true);
  };
});

/** Gives the function that finds a strategy by name. */
export function strategyFinder({
  strategies,
  defaultStrategy = 'hide',
}: StrategySettings): (name?: string) => Strategy {
  const table = new Map(Object.entries({ hide, disable, ...strategies }));
  const find = (name?: string): Strategy => {
    const strategy = table.get(name || defaultStrategy);
    if (strategy) return strategy;
    throw misuse(
      `use the strategy '${name || defaultStrategy}'`,
      'there is none of that name',
      "Add it to 'strategies'",
    );
  };
  find();
  return find;
}
