// Values for the params that a state requires and a spec leaves out.
import type { Param } from '@uirouter/core';
import type { Params } from '../../permits/rule.js';
import { partsOf } from '../sandbox/recording.js';

/** Far from any number that a URL has by itself. */
const FIRST_MARKER = 73_900_001;

export const sampleOf = (param: Param): unknown =>
  ['1', 1, true, new Date(2000, 0, 1), {}].find((value) => param.validates(value));

const valueFor = (param: Param, text: string): unknown =>
  [text, Number(text)].find((value) => String(value) === text && param.validates(value));

/** The values that stand in a recorded URL where `sent` has markers, if the two are otherwise the same. */
function valuesAt(sent: string, recorded: string, markers: Map<string, Param>): Params | undefined {
  const [ours, theirs] = [partsOf(sent), partsOf(recorded)];
  if (ours.length !== theirs.length) return undefined;
  const values: Params = {};
  for (const [at, part] of ours.entries()) {
    const [param, other] = [markers.get(part), theirs[at] as string];
    const value = param && other ? valueFor(param, decodeURIComponent(other)) : undefined;
    if (param && value !== undefined) values[param.id] = value;
    else if (part !== other) return undefined;
  }
  return Object.keys(values).length ? values : undefined;
}

/**
 * A param's name proves nothing. So the state is opened with a marker for each, and its requests show where in a
 * recorded URL the real value stands. `requestsWith` opens it, and gives the URLs that it read.
 */
export async function recordedParams(
  wanted: Param[],
  reads: readonly string[],
  requestsWith: (params: Params) => Promise<string[]>,
): Promise<Params> {
  const found: Params = {};
  for (let left = wanted; left.length; left = left.filter(({ id }) => !(id in found))) {
    const markers = new Map(left.map((param, at) => [String(FIRST_MARKER + at), param]));
    const marked = [...markers].map(([marker, param]) => [param.id, valueFor(param, marker) ?? sampleOf(param)]);
    const sent = await requestsWith({ ...(Object.fromEntries(marked) as Params), ...found });
    const fits: Params[] = sent.flatMap((url) =>
      reads.flatMap((read): Params[] => {
        const values = valuesAt(url, read, markers);
        return values ? [values] : [];
      }),
    );
    // Of `/cases/stats` and `/cases/7`, the second is the record: more URLs agree with it, or it has a digit.
    const support = (values: Params): number =>
      fits.filter((other) => Object.keys(values).every((id) => other[id] === values[id])).length +
      (/\d/.test(Object.values(values).join()) ? 0.5 : 0);
    const [best] = [...fits].sort((one, other) => support(other) - support(one));
    if (!best) break;
    Object.assign(found, best);
  }
  return found;
}
