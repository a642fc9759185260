import angular from 'angular';
import fc from 'fast-check';
import { data, template } from './generate.fixture.js';
import { startTwins } from './twins.fixture.js';

const seeds = [1, 2, 3, 4];
const templatesPerSeed = 25;

const options = {
  directives: {
    echoValue: { scope: { value: '<' }, template: '<i>{{ value }}</i>' },
    framedBox: { scope: {}, transclude: true, template: '<section ng-transclude></section>' },
  },
  setup: (module: any) => module.filter('wrap', () => (value: unknown, extra: unknown) => `[${value}|${extra}]`),
};

/** Uses the `index`th control, in the way that fits it. */
function use(root: Element, index: number): void {
  const controls = root.querySelectorAll<any>('input, textarea, select, span, div');
  const control = controls[index % controls.length];
  if (!control) return;
  if (control.localName === 'select') control.selectedIndex = control.options.length - 1;
  else if (/^(text|textarea)$/.test(control.type)) control.value = [' typed ', 'x', ''][index % 3];
  else return control.click();
  control.dispatchEvent(new Event(control.localName === 'select' ? 'change' : 'input', { bubbles: true }));
}

describe('a generated template, in AngularJS and converted', () => {
  for (const seed of seeds) {
    it(`shows the same at first, after use and with other data (seed ${seed})`, async () => {
      // Angular warns of each list whose items are all replaced.
      spyOn(console, 'warn');
      const app = await startTwins(options);
      const cases = fc.tuple(template, data, data, fc.array(fc.nat(50), { minLength: 3, maxLength: 3 }));
      const share = { angular: 0, all: 0 };

      for (const [html, first, second, deeds] of fc.sample(cases, { seed, numRuns: templatesPerSeed })) {
        const twins = await app.show(html, first);
        const steps = [
          async () => undefined,
          ...deeds.map((index) => () => twins.each(({ element }) => use(element, index))),
          () => twins.change((now) => Object.assign(now, angular.copy(second))),
          () => twins.change((now) => now.rows?.reverse()),
        ];
        for (const [index, step] of steps.entries()) {
          await step();
          const [old, converted] = twins.states();
          if (angular.equals(old, converted) && !app.errors.length) continue;
          const report = { step: index, first, second, deeds, errors: app.messages(), old, converted };
          fail(`${html}\n\n${twins.result.html}\n${JSON.stringify(report)}`);
          break;
        }
        share.angular += twins.result.elements.angular;
        share.all += twins.result.elements.all;
      }
      // Leaving everything to AngularJS would pass the comparison too.
      expect(share.angular / share.all).toBeGreaterThan(0.7);
    }, 300_000);
  }
});
