import { startTwins } from '../../cli/convert/specs/twins.fixture.js';

describe("a row's $$hashKey", () => {
  it("is given where ng-repeat gives it, and is never one of AngularJS's own", async () => {
    const app = await startTwins();
    const twins = await app.show(
      '<i ng-repeat="a in listed"></i><i ng-repeat="b in tracked track by $index"></i><i ng-repeat="c in named"></i>',
      { listed: [{}, {}], tracked: [{}], named: { one: {} } },
    );
    const keysOf = ({ listed, tracked, named }: any) => [...listed, ...tracked, named.one].map((one) => one.$$hashKey);
    const key = jasmine.stringMatching(/^object:\d+$/);
    const keys = [keysOf(twins.old.data), keysOf(twins.converted.data)];
    expect(keys).toEqual([0, 1].map(() => [key, key, undefined, undefined]));
    expect(new Set(keys.flat().filter(Boolean)).size).toBe(4);
  });

  it('keeps the row of an item that is replaced by a shallow copy', async () => {
    const app = await startTwins();
    const twins = await app.show('<p ng-repeat="row in rows">{{ row.n }}</p>', { rows: [{ n: 1 }] });
    const rows = () => [twins.old, twins.converted].map(({ element }) => element.querySelector('p'));
    const before = rows();
    await twins.change((data) => (data.rows = [{ ...data.rows[0], n: 2 }]));
    expect(twins.same()).toBe('2');
    expect(rows().map((row, index) => row === before[index])).toEqual([true, true]);
  });
});
