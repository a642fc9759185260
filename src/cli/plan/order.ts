import { groupBy } from '../group-by.js';
import { counted } from '../terminal.js';
import { childrenByParent } from './areas.js';
import { isDone, isScreen } from './model.js';
import type { PlannedScreen, PlannedState, ScreenFacts, Step, Use } from './model.js';

/** Effort is counted in lines to review. These say how many lines each other thing is worth. */
const worth = { island: 60, blocker: 200, newPart: 25 };
const largestEffort = { small: 150, medium: 500 };
const namesShown = 3;

const keyOf = ({ kind, name, place }: Use): string => `${kind} ${name} ${place?.file}`;
const ofKinds = (screen: ScreenFacts, kinds: Use['kind'][]): Use[] =>
  screen.uses.filter(({ kind, place }) => place && kinds.includes(kind));

/** The app's own code that has to be reached from Angular. */
const partsOf = (screen: ScreenFacts): Use[] => ofKinds(screen, ['service', 'directive', 'filter']);

/** The code that converting a screen rewrites. */
const bodyOf = (screen: ScreenFacts): Use[] => ofKinds(screen, ['template', 'controller', 'component']);

const ownEffort = ({ lines, islands, blockers }: ScreenFacts): number =>
  lines + islands.length * worth.island + blockers.length * worth.blocker;

function listed(names: string[]): string {
  const more = names.length - namesShown;
  return names.slice(0, namesShown).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/**
 * Orders the screens that are left. Blocked ones go last, a screen follows those that render inside it, and screens
 * with the same template or controller stay together. Apart from that, the cheapest comes first, where a service,
 * directive or filter costs something only the first time.
 */
export function recommendOrder(states: PlannedState[]): Step[] {
  const screens = states.filter(isScreen);
  const todo = screens.filter(({ screen }) => !isDone(screen.status));
  const children = childrenByParent(states);
  const below = (name: string): PlannedState[] =>
    (children.get(name) ?? []).flatMap((child) => [child, ...below(child.name)]);
  const reached = new Set(
    screens.filter(({ screen }) => isDone(screen.status)).flatMap(({ screen }) => partsOf(screen).map(keyOf)),
  );
  const users = groupBy(
    todo.flatMap(({ screen }) => partsOf(screen)),
    keyOf,
  );
  const rewrittenBy = new Map<string, string>();
  const steps: Step[] = [];

  function place(group: PlannedScreen[]): void {
    const left = new Set<PlannedState>(group);
    const candidates = group.map((state) => ({
      state,
      parts: partsOf(state.screen).map(keyOf),
      body: bodyOf(state.screen).map(keyOf),
      inside: state.screen.hasOutlet ? below(state.name).filter((each) => left.has(each)) : [],
    }));
    while (left.size) {
      const free = candidates.filter(({ state, inside }) => left.has(state) && !inside.some((each) => left.has(each)));
      const costs = free.map(({ state, parts, body }) =>
        body.some((key) => rewrittenBy.has(key))
          ? -1
          : ownEffort(state.screen) + parts.filter((key) => !reached.has(key)).length * worth.newPart,
      );
      const { state, parts, body, inside } = free[costs.indexOf(Math.min(...costs))]!;
      steps.push({ state, effort: effortOf(state.screen), reason: reasonFor(state.screen, inside) });
      left.delete(state);
      for (const key of parts) reached.add(key);
      for (const key of body) rewrittenBy.set(key, rewrittenBy.get(key) ?? state.name);
    }
  }

  function reasonFor(screen: ScreenFacts, inside: PlannedState[]): string {
    const reasons = [outcomeOf(screen)];
    const shared = bodyOf(screen).find((use) => rewrittenBy.has(keyOf(use)));
    if (shared) reasons.push(`Shares its ${shared.kind} with ${rewrittenBy.get(keyOf(shared))}.`);
    if (inside.length) reasons.push(`Follows what renders inside it: ${listed(inside.map(({ name }) => name))}.`);
    const parts = partsOf(screen);
    const uses = (use: Use): number => users.get(keyOf(use))?.length ?? 0;
    const fresh = parts.filter((use) => !reached.has(keyOf(use))).sort((a, b) => uses(b) - uses(a));
    if (fresh[0]) {
      const others = uses(fresh[0]) - 1;
      const gain = others ? `; ${fresh[0].name} also serves ${counted(others, 'later screen')}` : '';
      reasons.push(`First to need ${listed(fresh.map(({ name }) => name))}${gain}.`);
    } else if (parts.length) reasons.push('Needs only what earlier screens brought over.');
    else reasons.push("Needs none of the app's services, directives or filters.");
    return reasons.join(' ');
  }

  place(todo.filter(({ screen }) => screen.status !== 'blocked'));
  place(todo.filter(({ screen }) => screen.status === 'blocked'));
  return steps;
}

function effortOf(screen: ScreenFacts): Step['effort'] {
  const effort = ownEffort(screen);
  if (effort > largestEffort.medium) return 'large';
  return effort > largestEffort.small ? 'medium' : 'small';
}

function outcomeOf({ status, lines, islands, blockers }: ScreenFacts): string {
  if (status === 'blocked') return `Has ${counted(blockers.length, 'blocker')} to clear first.`;
  const size = counted(lines, 'line');
  return status === 'islands'
    ? `Converts with ${counted(islands.length, 'island')} (${size}).`
    : `Converts whole (${size}).`;
}
