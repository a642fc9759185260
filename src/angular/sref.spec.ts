import { startTwins } from '../cli/convert/specs/twins.fixture.js';

describe('a converted link, beside its original', () => {
  const links: [string, string, number][] = [
    ['moves', '<a id="x" ui-sref="app.public.about">a</a>', 1],
    ['stays while it is disabled', '<a id="x" ui-sref="app.public.about" ng-disabled="true">a</a>', 0],
    [
      'stays if its handler disables it',
      '<a id="x" ui-sref="app.public.about" ng-disabled="busy" ng-click="busy = true">a</a>',
      0,
    ],
    [
      'moves if its handler enables it',
      '<a id="x" ui-sref="app.public.about" ng-disabled="!ok" ng-click="ok = true">a</a>',
      1,
    ],
    [
      'stays if its handler cancels',
      '<a id="x" ng-click="$event.preventDefault()" ui-sref="app.public.about">a</a>',
      0,
    ],
    [
      'stays if an outer handler cancels',
      '<p ng-click="$event.preventDefault()"><a id="x" ui-sref="app.public.about">a</a></p>',
      0,
    ],
    [
      'moves if an inner handler cancels',
      '<a ui-sref="app.public.about"><i id="x" ng-click="$event.preventDefault()">a</i></a>',
      1,
    ],
    [
      'moves though its handler removes it',
      '<a id="x" ng-if="!vm.gone" ui-sref="app.public.about" ng-click="vm.gone = true">a</a>',
      1,
    ],
    [
      'stays if it is for other events',
      `<b id="x" ui-sref="app.public.about" ui-sref-opts="{ events: ['keyup'] }">a</b>`,
      0,
    ],
  ];

  async function movesAfter(html: string, type: string) {
    const app = await startTwins();
    const twins = await app.show(html);
    expect(twins.result.islands).toEqual([]);
    const go = spyOn(app.get('$state'), 'go');
    const moves: number[] = [];
    for (const { element } of [twins.old, twins.converted]) {
      const link = element.querySelector('#x')!;
      const goesOn = link.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
      expect(goesOn && link.matches('a'))
        .withContext('the browser follows the address')
        .toBeFalse();
      await app.get('$timeout')();
      moves.push(go.calls.count());
      go.calls.reset();
    }
    return moves;
  }

  for (const [what, html, moves] of links) {
    it(what, async () => expect(await movesAfter(html, 'click')).toEqual([moves, moves]));
  }

  it('moves for the events that its options name', async () => {
    expect(await movesAfter(links.at(-1)![1], 'keyup')).toEqual([1, 1]);
  });
});
