import fc from 'fast-check';
import { startSite } from '../angularjs/app.fixture.js';
import { become, holds, mayEnter, randomApp, statesOf } from './agreement.fixture.js';

const guards = `<p ng-repeat="node in tree">
  <b bp-if="node.permit || {}"></b><i bp-show="node.permit || {}"></i><button bp-enable="node.permit || {}"></button>
</p>`;

describe('on random trees, rules and holdings', () => {
  it('the hook, canAccess and the directives agree with the model', async () => {
    const outcomes = new Set();
    const property = fc.asyncProperty(randomApp, async (model) => {
      const { tree, roles, users } = model;
      const links = tree.map((_, index) => `<a bp-link="s${index}"></a>`).join('');
      const app = await startSite({
        html: `${guards}${links}<ui-view></ui-view>`,
        settings: { roles },
        states: statesOf(tree),
        setup: (module) => module.run(['$rootScope', (scope) => (scope.tree = structuredClone(tree))]),
      });
      const each = (selector, read) => [...app.element.querySelectorAll(selector)].map(read);
      const visible = (element) => element.style.display !== 'none';
      for (const user of users) {
        become(app, user);
        await app.settle();
        const seen = {
          bpIf: each('p', (row) => !!row.querySelector('b')),
          bpShow: each('i', visible),
          bpEnable: each('button', (button) => !button.disabled),
          bpLink: each('a', visible),
          canAccess: [],
          hook: [],
        };
        for (const name of Object.keys(statesOf(tree))) {
          seen.canAccess.push(await app.permits.canAccess(name));
          await Promise.resolve(app.$state.go(name)).catch(() => undefined);
          seen.hook.push(app.at() === name);
        }
        const own = tree.map(({ permit }) => holds(permit, roles, user));
        const path = tree.map((_, index) => mayEnter(index, model, user));
        const wanted = { bpIf: own, bpShow: own, bpEnable: own, bpLink: path, canAccess: path, hook: path };
        if (JSON.stringify(seen) !== JSON.stringify(wanted)) throw new Error(JSON.stringify({ user, seen, wanted }));
        own.forEach((value, index) => outcomes.add(`${value} ${path[index]}`));
      }
      app.stop();
    });
    await fc.assert(property, { seed: 20_261, numRuns: 40 });
    expect([...outcomes].sort()).toEqual(['false false', 'true false', 'true true']);
  }, 120_000);
});
