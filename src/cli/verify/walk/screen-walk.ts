import type { Difference } from '../result.js';
import type { VerifyOptions } from '../run-options.js';
import type { Action } from './actions.js';
import type { AddressBook } from './address-book.js';
import type { Survey } from './controls.js';
import { reproduce } from './findings.js';
import { handlerKey } from './handlers.js';
import type { Outcome, Pair } from './pair.js';
import { reasons } from './screen.js';
import type { Screen } from './screen.js';

/** By then the screen's first fault is likely the cause of the next. */
const MOST_FINDINGS = 3;

/** What the walks of one user share. */
export interface Tour {
  options: VerifyOptions;
  pair: Pair;
  book: AddressBook;
  handlersRun: Set<string>;
  /** The name of the state in which the old version is. */
  stateAfter(outcome: Outcome): string | undefined;
  /** The screen of that name, if it is one of those that the run reports on. */
  screenNamed(name: string | undefined): Screen | undefined;
  isAtOrBelow(name: string | undefined, screen: Screen): boolean;
}

/** Notes the page's links, and gives what can be used on it. */
export async function lookAround({ pair: { before }, book, options }: Tour): Promise<Survey> {
  const { controls, regions } = options.settings.exclude;
  const survey = await before.survey([...controls, ...regions]);
  book.note([undefined, ...survey.links].flatMap((link) => before.addressOf(link) ?? []));
  return survey;
}

/** Opens one screen for one user, and uses it until nothing is left to try or the budget is spent. */
export class ScreenWalk {
  /** What has been done since the screen was last opened. */
  private trail: Action[] = [];
  /** The pages are no longer where `trail` has led them. */
  private isDisturbed = false;
  private deadline: number;

  constructor(
    private readonly tour: Tour,
    private readonly screen: Screen,
    private readonly opening: Action[],
  ) {
    this.deadline = performance.now() + tour.options.settings.budget.seconds * 1000;
  }

  async run(): Promise<void> {
    const { screen, tour } = this;
    const opened = await this.open();
    const isReached = this.isHere(opened);
    const fellBack = isReached ? opened.routers.after?.legacyViews : undefined;
    if (fellBack?.length) return void (screen.doubt = reasons.fellBack(fellBack));
    if (opened.obstacle || (this.opening.length > 1 && !opened.routers.after))
      return void (screen.reason = reasons.noAddress());
    if (isReached && !tour.options.after && !opened.routers.before?.legacyViews.length) {
      return void (screen.doubt = reasons.noSwitch());
    }
    const first = await lookAround(tour);
    await this.judge(opened);
    if (isReached) {
      screen.users.push(tour.pair.user);
      screen.address ??= opened.address;
      await this.explore(first);
    } else {
      const [start] = this.opening;
      const address = start && 'open' in start ? start.open : '';
      screen.reason = reasons.redirected(
        tour.pair.user,
        address,
        tour.stateAfter(opened) || opened.address || 'no state',
      );
    }
  }

  private isHere(outcome: Outcome): boolean {
    return this.tour.isAtOrBelow(this.tour.stateAfter(outcome), this.screen);
  }

  private async open(): Promise<Outcome> {
    this.trail = [];
    this.isDisturbed = false;
    this.screen.explorer.restart();
    let outcome: Outcome | undefined;
    for (const action of this.opening) outcome = await this.act(action);
    return outcome as Outcome;
  }

  private async act(action: Action): Promise<Outcome> {
    const outcome = await this.tour.pair.act(action);
    if (!outcome.obstacle) this.trail.push(action);
    for (const source of outcome.handlersRun) this.tour.handlersRun.add(handlerKey(source));
    return outcome;
  }

  private async explore(first: Survey): Promise<void> {
    const { screen, tour } = this;
    const { explorer } = screen;
    let survey = first;
    let wentBack = false;
    for (
      let left = tour.options.settings.budget.steps;
      left > 0 && screen.findings.unaccepted.length < MOST_FINDINGS;
    ) {
      if (performance.now() > this.deadline) return void (screen.outOfTime = true);
      let action = this.isDisturbed ? undefined : explorer.next(survey);
      if (!action) {
        // A dialog may cover what is left, or a step may have taken it away.
        const isUntouched = !this.isDisturbed && this.trail.length === this.opening.length;
        if (isUntouched || !explorer.wants(first) || !this.isHere(await this.open())) return;
        action = explorer.next((survey = await lookAround(tour)));
        if (!action) return;
      }
      let outcome = await this.act(action);
      if (!outcome.obstacle) {
        left--;
        screen.steps++;
      }
      if (outcome.address !== undefined) survey = await lookAround(tour);
      await this.judge(outcome);
      if (this.isDisturbed || this.isHere(outcome)) continue;
      // Going back is quicker than opening anew, and is compared like any step. Only the first time counts as one.
      if (!wentBack) screen.steps++;
      wentBack = true;
      outcome = await this.act({ back: true });
      if (this.isHere(outcome)) survey = await lookAround(tour);
      else this.isDisturbed = true;
      await this.judge(outcome);
    }
  }

  /** Whose differences they are. A step that leads to another screen answers only for its address and its writes. */
  private blame(outcome: Outcome): { screen: Screen; differences: Difference[] } {
    const { screen, tour } = this;
    const { differences, routers } = outcome;
    const hasDiverged =
      differences.some(({ aspect }) => aspect === 'address') ||
      (!!routers.before && !!routers.after && routers.before.state !== routers.after.state);
    const writes = differences.some(
      ({ aspect, before, after }) => aspect === 'requests' && /^(POST|PUT|PATCH|DELETE) /m.test(`${before}\n${after}`),
    );
    const landing = tour.stateAfter(outcome);
    if (hasDiverged || writes || landing === screen.state.name) return { screen, differences };
    const other = tour.screenNamed(landing);
    // A user who is turned away sees another screen, which says nothing about this one.
    const wasTurnedAway = !this.isHere(outcome) && this.trail.length <= this.opening.length;
    return { screen: other ?? screen, differences: !other && wasTurnedAway ? [] : differences };
  }

  private async judge(outcome: Outcome): Promise<void> {
    const { screen, differences } = this.blame(outcome);
    const { findings } = screen;
    const fresh = findings.newIn(differences);
    if (!fresh.length || findings.unaccepted.length >= MOST_FINDINGS) return;
    const { pair } = this.tour;
    const started = performance.now();
    const freshIn = (again: Outcome): Difference[] => findings.newIn(again.differences);
    const shown = await reproduce(
      pair,
      this.trail,
      this.opening.length,
      (again) =>
        this.tour.stateAfter(again) === this.tour.stateAfter(outcome) &&
        freshIn(again).some(({ aspect }) => fresh.some((one) => one.aspect === aspect)),
    );
    const landing = this.tour.stateAfter(outcome);
    const elsewhere = landing === screen.state.name ? undefined : landing;
    if (shown) await findings.add(pair.user, shown.actions, freshIn(shown.outcome), shown.outcome, elsewhere);
    else screen.unconfirmed++;
    // After the opening alone, the pages are just where they were.
    this.isDisturbed ||= this.trail.length > this.opening.length;
    // The budget is for exploring, so that one finding does not hide the next.
    this.deadline += performance.now() - started;
  }
}
