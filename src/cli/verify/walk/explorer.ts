import type { Action, Touch } from './actions.js';
import type { Control, Survey } from './controls.js';
import { invalidValue, validValue } from './field-values.js';
import { chanceOf, pick } from './random.js';

/** A sign-out by GET would reach the server, and end the session for the rest of the run. */
const SIGNS_OUT = /(log|sign)[\s_-]?(out|off)/i;
const STRANGE_WORD = 'zqxjv';

export interface ExplorerOptions {
  seed: number;
  state: string;
  /** The text of the screen's own templates, to tell its controls from those of the page around it. */
  source: string;
  /** The signatures of what has been used on any screen. */
  usedAnywhere: Set<string>;
  mayFollow(href: string): boolean;
}

/** The later steps of a form are worked out from the page as it is by then. */
type Intent = (survey: Survey) => Action | undefined;

/** Chooses what to do next on one screen: each control once, the screen's own and the newly shown first. */
export class Explorer {
  private readonly used = new Set<string>();
  /** For each signature, the number of the survey that first showed it. */
  private readonly firstSeen = new Map<string, number>();
  private surveys = 0;
  private intents: Intent[] = [];
  private followedLink = false;

  constructor(private readonly options: ExplorerOptions) {}

  next(survey: Survey): Action | undefined {
    for (const { signature } of survey.controls) {
      if (!this.firstSeen.has(signature)) this.firstSeen.set(signature, this.surveys);
    }
    this.surveys++;
    for (;;) {
      const intent = this.intents.shift();
      const action = intent?.(survey);
      if (action) return action;
      if (!intent && !this.plan(survey)) return undefined;
    }
  }

  /** Whether anything in an earlier survey is still worth a step. */
  wants = (survey: Survey): boolean => survey.controls.some((control) => this.isWanted(control));

  /** The page has been opened anew, so a form that was half done is gone. */
  restart(): void {
    this.intents = [];
  }

  private isOwn({ expression }: Control): boolean {
    return !!expression && this.options.source.includes(expression);
  }

  private isWanted(control: Control): boolean {
    const { signature, href, name, expression } = control;
    if (this.used.has(signature) || SIGNS_OUT.test(`${name} ${expression} ${href}`)) return false;
    if (href && (!this.options.mayFollow(href) || (this.followedLink && this.isPlainLink(control)))) return false;
    return this.isOwn(control) || !!this.firstSeen.get(signature) || !this.options.usedAnywhere.has(signature);
  }

  /** Its address is compared anyway, and its target is a screen with a walk of its own. */
  private isPlainLink({ href, expression }: Control): boolean {
    return !!href && !/^[^(]*\((?!\s*\{)|=(?!=)/.test(expression);
  }

  private rankOf(control: Control): number {
    const { seed, state } = this.options;
    const shownAt = this.firstSeen.get(control.signature) ?? 0;
    const isField = control.gesture === 'type' || control.gesture === 'select';
    const tiers = [
      this.isPlainLink(control),
      !shownAt,
      !this.isOwn(control),
      !(isField && (shownAt || control.form !== undefined)),
    ];
    return tiers.reduce((rank, isLater) => rank * 2 + Number(isLater), 0) + chanceOf(seed, state, control.signature);
  }

  private use({ signature }: Control): void {
    this.used.add(signature);
    this.options.usedAnywhere.add(signature);
  }

  private plan({ controls }: Survey): boolean {
    const wanted = controls.filter((control) => this.isWanted(control));
    const [first] = wanted.map((control) => ({ control, rank: this.rankOf(control) })).sort((a, b) => a.rank - b.rank);
    if (!first) return false;
    // Of a list's rows, not the first: a handler that mixes up its rows would go unnoticed there.
    const rows = wanted.filter(({ signature }) => signature === first.control.signature);
    const control = rows[Math.min(1, rows.length - 1)] ?? first.control;
    this.use(control);
    this.followedLink ||= this.isPlainLink(control);
    const { gesture, key, name, form } = control;
    if (gesture !== 'type' && gesture !== 'select')
      this.intents.push(() => ({ touches: [{ target: key, name, gesture }] }));
    // A list with a form in each row is a list of forms, while the rows of one form are tried one at a time.
    else if (form !== undefined && rows.filter((row) => row.form === form).length === 1) this.planForm(form, controls);
    else {
      this.intents.push(({ words }) => this.fill([control], words, true));
      if (control.hearsKeys) this.intents.push(() => ({ press: 'Enter' }));
      // A filter that finds nothing shows its empty state.
      if (/^(search|text)$/.test(control.field?.type ?? ''))
        this.intents.push(() => this.fill([control], [STRANGE_WORD], true));
      // A filter that stayed would hide the rows from the steps that follow.
      if (gesture === 'type') this.intents.push(({ words }) => this.fill([control], words, false));
    }
    return true;
  }

  /** Invalid values and a submit, then valid values and a submit. */
  private planForm(form: number, controls: Control[]): void {
    const fieldsIn = (all: Control[]): Control[] =>
      all.filter((one) => one.form === form && (one.gesture === 'type' || one.gesture === 'select'));
    const fields = fieldsIn(controls);
    const isSameForm = (now: Survey): boolean =>
      fieldsIn(now.controls).some(({ signature }) => fields.some((field) => field.signature === signature));
    const submit: Intent = (now) => {
      if (!isSameForm(now)) return undefined;
      const button = now.controls.filter((one) => one.form === form && one.submits).pop();
      if (!button) return { press: 'Enter' };
      this.use(button);
      return { touches: [{ target: button.key, name: button.name, gesture: 'click' }] };
    };
    const fill =
      (isValid: boolean): Intent =>
      (now) =>
        isSameForm(now) ? this.fill(fieldsIn(now.controls), now.words, isValid) : undefined;
    fields.forEach((field) => this.use(field));
    // A form that sets no limits would be sent with the invalid values, and be gone before it got valid ones.
    const hasLimits = fields.some(({ field }) => field && (field['required'] !== undefined || invalidValue(field)));
    this.intents.push(fill(false), ...(hasLimits ? [submit] : []), fill(true), submit);
  }

  private fill(fields: Control[], words: string[], isValid: boolean): Action | undefined {
    const touches = fields.flatMap(({ key: target, name, field, options = [], signature }): Touch[] => {
      const chance = chanceOf(this.options.seed, signature);
      if (field)
        return [
          { target, name, gesture: 'type', text: isValid ? validValue(field, words, chance) : invalidValue(field) },
        ];
      const option = isValid ? pick(options.filter(Boolean), chance) : undefined;
      return option ? [{ target, name, gesture: 'select', option }] : [];
    });
    return touches.length ? { touches } : undefined;
  }
}
