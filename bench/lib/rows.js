import { median, ratio } from './samples.js';

export const whole = (number) => Math.round(number).toLocaleString('en');
export const times = (number) => `${number.toFixed(2)}×`;

export function milliseconds(samples) {
  const middle = median(samples);
  return `${middle < 100 ? middle.toFixed(1) : whole(middle)} ms`;
}

/** The kit's time as a multiple of that of `base`. Every other name in `samples` is shown beside it. */
export function timeRow(measure, { kit, ...others }, base, limit) {
  const shown = (samples) => `${milliseconds(samples)} (${times(ratio(samples, others[base]))})`;
  return {
    measure,
    kit: shown(kit),
    beside: Object.entries(others)
      .map(([name, samples]) => `${name} ${name === base ? milliseconds(samples) : shown(samples)}`)
      .join('; '),
    target: `at most ${limit}×`,
    met: ratio(kit, others[base]) <= limit,
  };
}

export function countRow(measure, { kit, ...others }, limit) {
  return {
    measure,
    kit: whole(kit),
    beside: Object.entries(others)
      .map(([name, count]) => `${name} ${whole(count)}`)
      .join('; '),
    target: limit ? `at most ${whole(limit)}` : '0',
    met: kit <= limit,
  };
}

export const mapValues = (table, change) =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value, name)]));

/** What `read` gives for each name, one after the other. */
export async function tabulate(names, read) {
  const table = {};
  for (const name of names) table[name] = await read(name);
  return table;
}
