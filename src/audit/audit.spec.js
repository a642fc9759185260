import { auditTree } from './index.js';

// The harness's specs plant each fault in a running app. These cover the trees that only source can give.
describe('auditTree', () => {
  const audit = (states, more) =>
    auditTree({ states, complete: true, ...more }).map(({ code, state }) => `${code} ${state}`);
  const view = (outlets, target = '') => [{ target, outlets }];

  it('misses nothing in a tree that may be incomplete, or below lazy code', () => {
    const states = [{ name: 'a.b', redirectTo: 'a.c' }];
    expect(audit(states)).toEqual(['orphan a.b', 'missing-target a.b']);
    expect(audit(states, { complete: false })).toEqual([]);
    expect(audit([...states, { name: 'a.**' }])).toEqual([]);
  });

  it('does not judge a part that is unknown, or a name that is declared twice', () => {
    const child = { name: 'a.b', url: '/a/b', views: view([]) };
    const parent = { name: 'a', url: '/a', views: view([]) };
    expect(audit([parent, child])).toEqual(['repeated-url a.b', 'missing-outlet a.b']);
    expect(audit([{ ...parent, unknown: ['url', 'views'] }, child])).toEqual([]);
    expect(audit([parent, parent, child])).toEqual([]);
  });

  it('lets a param shadow later text on 0.x alone, and only where the order is known', () => {
    const states = (file) => [
      { name: 'one', url: '/users/:id', file: 'a.js', line: 1 },
      { name: 'new', url: '/users/new', file, line: 2 },
    ];
    expect(audit(states('a.js'), { router: '0.x' })).toEqual(['shadowed-url new']);
    expect(audit(states('b.js'), { router: '0.x' })).toEqual([]);
    expect(audit(states('a.js'))).toEqual([]);
  });

  it('gives a parent without a template an outlet on 1.x alone', () => {
    const states = [{ name: 'a' }, { name: 'a.b', views: view([]) }];
    expect(audit(states, { router: '0.x' })).toEqual(['missing-outlet a.b']);
    expect(audit(states)).toEqual([]);
  });

  it('reads each way to address an outlet', () => {
    const above = [
      { name: 'a', views: view(['', 'side']) },
      { name: 'a.b', views: view(['']) },
    ];
    const faults = (target) =>
      audit([...above, { name: 'a.b.c', views: view([], target) }], { rootOutlets: ['', 'top'] });
    expect(['side@a', '^.^.side', 'side@^.^', 'top@', '!top', '$default', '@a'].flatMap(faults)).toEqual([]);
    for (const target of ['side', 'side@', 'top@a', '!side', '^.side', 'side@other']) {
      expect(faults(target)).withContext(target).toEqual(['missing-outlet a.b.c']);
    }
  });

  it('points at the link, not at its state', () => {
    const links = [{ target: 'gone', file: 'a.html', line: 9 }];
    const states = [{ name: 'a', file: 'a.js', line: 1, views: [{ target: '', links }] }];
    expect(auditTree({ states, complete: true })).toEqual([jasmine.objectContaining({ file: 'a.html', line: 9 })]);
  });
});
