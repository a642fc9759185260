import { startTwins } from '../cli/convert/specs/twins.fixture.js';

describe('a field in a row that is sorted anew', () => {
  /** For each side, whether the field still has the focus. */
  async function keepsFocus(index: number, rank: number) {
    const app = await startTwins();
    const twins = await app.show(
      `<p ng-repeat="row in rows | orderBy: 'rank'"><input ng-model="row.note" ng-blur="log('left')"></p>`,
      { rows: [{ rank: 1 }, { rank: 2 }, { rank: 3 }] },
    );
    const outcomes = [];
    for (const side of [twins.old, twins.converted]) {
      const field = side.element.querySelectorAll('input')[index]!;
      field.focus();
      side.data.rows[index].rank = rank;
      app.$rootScope.$apply();
      await app.painted();
      outcomes.push({ hasFocus: document.activeElement === field, blurs: side.calls.length });
    }
    return outcomes;
  }

  it('keeps the focus, and hears no blur, if its row goes down', async () => {
    const kept = { hasFocus: true, blurs: 0 };
    expect(await keepsFocus(0, 9)).toEqual([kept, kept]);
  });

  it('loses it if its row goes up, as under ng-repeat', async () => {
    expect((await keepsFocus(2, 0)).map(({ hasFocus }) => hasFocus)).toEqual([false, false]);
  });
});
