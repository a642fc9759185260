import { failuresOf, tally } from './summary.js';
import type { Report, Walk } from './summary.js';

const withoutPictures = (walk: Walk): object => ({
  ...walk,
  findings: walk.findings.map(({ user, steps, differences }) => ({ user, steps, differences })),
});

export function toJson(report: Report): object {
  const { result, compare, unusedAccepted } = report;
  return {
    ...result,
    screens: result.screens.map(withoutPictures),
    journeys: result.journeys.map(withoutPictures),
    compare,
    unusedAccepted,
    summary: { passed: !failuresOf(report).length, screens: tally(result.screens), journeys: tally(result.journeys) },
  };
}
