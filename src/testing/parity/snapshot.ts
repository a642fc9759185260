import type { App } from '../app/boot.js';
import { messageOf } from '../describe-move.js';
import type { Move } from '../move.js';
import { inKeyOrder } from '../sandbox/json.js';
import { FIELDS, findVisible, namesOfField, squeeze, visibleText } from '../visible.js';
import type { Field } from '../visible.js';

export type Aspect = 'place' | 'text' | 'links' | 'values' | 'writes' | 'errors';

/** Each aspect as a list of words or lines, which can be compared one by one. */
export type Snapshot = Record<Aspect, string[]>;

/** A field's state in the user's terms, since each framework makes up its own values for options. */
function valueOf(field: Field): string {
  if (field instanceof HTMLSelectElement) return [...field.selectedOptions].map(({ text }) => squeeze(text)).join(', ');
  const isBox = field instanceof HTMLInputElement && ['checkbox', 'radio'].includes(field.type);
  return isBox ? (field.checked ? 'checked' : 'unchecked') : field.value;
}

/** Not by `name`, which Angular's forms need where AngularJS's do not. */
const labelOf = (field: Field): string =>
  namesOfField(field).find((name) => name !== field.name || field.labels?.length) ?? field.type;

/** On the real clock the two sides run one after the other, so a cache buster or a time stamp would always differ. */
const withoutClock = (text: string, since: number): string =>
  text.replace(/\b(\d{13}|\d{4}-\d\d-\d\dT[\d:.]+Z)\b/g, (stamp) => {
    const time = Number(stamp) || Date.parse(stamp);
    return time >= since && time <= Date.now() ? '(now)' : stamp;
  });

/** `since` is when this side's run began. */
export function takeSnapshot(app: App, move: Move, since: number): Snapshot {
  const surfaces = app.surfaces();
  const off = (control: Element): string => (control.matches(':disabled') ? ' (disabled)' : '');
  return {
    place: [`${move.state} at ${move.url}`],
    text: move.text.split(' '),
    // In AngularJS an empty href only makes a link look like one.
    links: findVisible(surfaces, 'a[href]:not([href=""], [href="#"])').map(
      (link) => `${visibleText([link])} -> ${link.getAttribute('href')}`,
    ),
    values: [
      ...findVisible<Field>(surfaces, FIELDS).map((field) => `${labelOf(field)} = ${valueOf(field)}${off(field)}`),
      ...findVisible<HTMLButtonElement>(surfaces, 'button:disabled, input[type=submit]:disabled').map(
        (button) => `${visibleText([button]) || button.value}${off(button)}`,
      ),
    ],
    writes: move.requests
      .filter(({ method }) => !['GET', 'HEAD'].includes(method))
      .map(({ method, url, body }) => `${method} ${url} ${JSON.stringify(body, inKeyOrder) ?? ''}`.trim())
      .map((write) => withoutClock(write, since)),
    errors: move.errors.map(messageOf),
  };
}
