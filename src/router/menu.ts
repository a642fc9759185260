import type { Unsubscribe } from '../common/emitter.js';
import { andThen, isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import type { Params } from '../permits/rule.js';
import { trackBasis } from './basis.js';
import { explain } from './explain.js';
import { expectEntries, treeReader } from './menu-entries.js';
import type { MenuEntry } from './menu-entries.js';
import type { Plugin } from './plugin.js';
import { findState } from './targets.js';

/** An entry as the user should see it now. */
export interface MenuItem {
  /** The same for as long as the entry exists. Track by it. */
  id: string;
  label: string;
  /** Absent for a group, and for an entry that may not be opened. */
  state?: string;
  href?: string;
  params?: Params;
  disabled: boolean;
  /** Its state, one below it, or one of its children is shown. */
  active: boolean;
  children: MenuItem[];
  data?: unknown;
}

/** The name of a menu in the state tree, or its entries. */
export type MenuSource = string | readonly MenuEntry[];

interface EntryVerdict {
  /** The rules that the entries below inherit hold. */
  passes: boolean;
  /** Its own state can be opened, which for an abstract one depends on its default child. */
  opens: boolean;
  /** Why it does not open. */
  reason?: string;
}

const idOf = (parentId: string, { state, href, label, params }: MenuEntry): string =>
  `${parentId}/${state ?? href ?? ''}:${label}${params ? JSON.stringify(params) : ''}`;

/** Calls `listener` with the items at once, and whenever they differ. An entry is left out until it has a verdict. */
export function watchMenu(kit: Plugin, source: MenuSource, listener: (items: MenuItem[]) => void): Unsubscribe {
  const { router, access, realms } = kit.gate;
  const { stateService } = router;
  const relative = router.stateRegistry.root();
  if (typeof source !== 'string') expectEntries(source);
  const read = typeof source === 'string' ? treeReader(router, source) : () => source;
  const verdicts = new Map<string, EntryVerdict>();
  const bases = new Map<string, ReturnType<typeof trackBasis>>();
  let entries = read();
  let round = 0;
  let shown: string | undefined;
  let statesChanged = false;

  function judge({ permit, state, params, children }: MenuEntry, current: Params): MaybePromise<EntryVerdict> {
    return andThen(permit ? realms.root.judge(permit, kit.question(params ?? current)) : undefined, (failure) => {
      if (failure || !state) return { passes: !failure, opens: !failure, reason: failure?.reason };
      return andThen(explain(kit.gate, state, params, undefined, current), ({ allowed: opens, reason }) => {
        const found = findState(router, state, relative);
        if (opens || !found || !children?.length) return { passes: opens, opens, reason };
        const question = { params: { ...router.globals.params, ...params }, state: found.self };
        return andThen(access.judge(found, question), ({ explanation }) => ({
          passes: explanation.allowed || explanation.reason === 'no-rule',
          opens,
          reason,
        }));
      });
    });
  }

  function itemsOf(list: readonly MenuEntry[], parentId: string, passed: boolean, disables: boolean): MenuItem[] {
    const ordered = [...list].sort((first, second) => (first.order ?? 0) - (second.order ?? 0));
    return ordered.flatMap((entry) => {
      const { label, state, params, data, whenRefused } = entry;
      const id = idOf(parentId, entry);
      const verdict = verdicts.get(id);
      if (!verdict) return [];
      const passes = passed && verdict.passes;
      const stays = whenRefused ? whenRefused === 'disable' : disables;
      const children = itemsOf(entry.children ?? [], id, passes, stays);
      const opens = passes && verdict.opens && !!(state ?? entry.href ?? !entry.children);
      const disabled = !opens && children.every((child) => child.disabled);
      if (disabled && !stays && !(passes && children.length)) return [];
      const link = opens && { state, href: (state ? stateService.href(state, params) : entry.href) ?? undefined };
      const active = (!!state && !!stateService.includes(state, params)) || children.some((child) => child.active);
      return [{ id, label, ...link, params, disabled, active, children, data }];
    });
  }

  function publish(): void {
    const items = itemsOf(entries, '', true, false);
    const look = JSON.stringify(items, (key, value: unknown) => (key === 'data' ? undefined : value));
    if (look === shown) return;
    shown = look;
    listener(items);
  }

  function refresh(): void {
    const mine = ++round;
    let asking = true;
    const ask = (list: readonly MenuEntry[], parentId: string): void =>
      list.forEach((entry) => {
        const id = idOf(parentId, entry);
        const askAgain = bases.get(id) ?? trackBasis(kit.gate);
        bases.set(id, askAgain);
        const { params, outdated, isHiccup } = askAgain({ ...router.globals.params });
        const answer = judge(entry, params);
        if (outdated && isThenable(answer)) verdicts.delete(id);
        andThen(answer, (verdict) => {
          if (mine !== round || isHiccup(verdict.reason)) return;
          verdicts.set(id, verdict);
          if (!asking) publish();
        });
        ask(entry.children ?? [], id);
      });
    ask(entries, '');
    asking = false;
    publish();
  }

  // Once for a burst of registrations, which would otherwise cost the square of their number.
  function readAgain(): void {
    if (!statesChanged) return;
    statesChanged = false;
    entries = read();
    refresh();
  }

  const stops = [
    kit.permits.subscribe(refresh),
    router.transitionService.onSuccess({}, refresh) as Unsubscribe,
    router.stateRegistry.onStatesChanged(() => {
      if (!statesChanged) kit.host.later(readAgain);
      statesChanged = true;
    }),
  ];
  refresh();
  return () => {
    round++;
    statesChanged = false;
    stops.forEach((stop) => stop());
  };
}
