import { findAreas } from '../../dist/esm/cli/plan/areas.js';
import { recommendOrder } from '../../dist/esm/cli/plan/order.js';

export const own = (kind, name) => ({ kind, name, place: { file: `${name}.js`, line: 1 } });

/** A state of a plan. It is a screen if `screen` is given, and that may be `{}`. */
export function planned(name, screen, more = {}) {
  return {
    name,
    parent: name.split('.').slice(0, -1).join('.') || null,
    url: `/${name.replaceAll('.', '/')}`,
    file: `${name.split('.')[1] ?? 'app'}/states.js`,
    line: 1,
    kind: 'abstract',
    access: [],
    linksTo: [],
    findings: [],
    screen: screen && {
      status: 'ready',
      lines: 10,
      hasOutlet: false,
      uses: [],
      islands: [],
      ties: [],
      blockers: [],
      warnings: [],
      ...screen,
    },
    ...more,
  };
}

function roadOf(states) {
  const tasks = recommendOrder(states).map(({ state: { name, file, line, screen }, reason }) => ({
    ...{ code: 'migrate-screen', kind: 'screen', name, file, line, remedy: reason, command: ['migrate', name] },
    frees: { lines: screen.lines, ties: 0, screens: [name] },
  }));
  const share = { free: 6100, tied: 1900, legacy: 24000, unused: 0, percent: 19 };
  return { share, tasks, islands: 14, next: tasks[0]?.command, dir: 'src' };
}

export const planOf = (states, more = {}) => ({
  title: 'backOffice',
  road: roadOf(states),
  states,
  areas: findAreas(states),
  order: recommendOrder(states),
  groundwork: [],
  unresolved: [],
  ...more,
});

const areas = {
  sales: 'customers orders quotes returns discounts',
  stock: 'products suppliers warehouses deliveries',
  finance: 'invoices payments expenses budgets taxes',
  people: 'employees shifts leave payroll',
  support: 'tickets articles surveys',
  marketing: 'campaigns segments newsletters',
  projects: 'boards milestones timesheets risks',
  fleet: 'vehicles drivers routes',
  admin: 'users roles webhooks auditLog',
  reports: 'revenue churn forecasts',
};
const statusRound = 'ready islands migrated ready ready islands switched blocked ready migrated islands'.split(' ');

/** A made-up back office of exactly 200 states. */
export function largePlan() {
  const states = [planned('app', undefined, { url: null })];
  const remark = (name, text) => [{ file: `${name}.html`, line: 12, text }];
  function addScreen(name, thing, more) {
    const status = statusRound[states.length % statusRound.length];
    const screen = {
      status,
      lines: 20 + ((states.length * 37) % 300),
      uses: [own('service', `${thing}Api`), { kind: 'service', name: '$http' }],
      islands: status === 'islands' ? remark(thing, 'The directive date-picker stays AngularJS.') : [],
      blockers: status === 'blocked' ? remark(thing, 'The controller compiles markup.') : [],
    };
    states.push(planned(name, screen, more));
  }
  for (const [area, things] of Object.entries(areas)) {
    const access = [{ state: `app.${area}`, key: 'permit', rule: `'view:${area}'`, restricts: true }];
    states.push(planned(`app.${area}`, undefined, { access }));
    for (const thing of things.split(' ')) {
      const base = `app.${area}.${thing}`;
      addScreen(base, thing, { access, linksTo: [`${base}.detail`] });
      for (const page of ['detail', 'detail.edit', 'detail.history', 'new'])
        addScreen(`${base}.${page}`, thing, { access });
    }
  }
  return planOf(states.slice(0, 200));
}
