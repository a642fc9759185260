import { HttpClient, provideHttpClient } from '@angular/common/http';
import { Component, inject, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { BpSref, angularSide } from '../../angular/index.js';
import { checkParity, stateHarness, useStateTesting } from '../index.js';
import { defineSite } from '../site.fixture.js';

const legacy = {
  template: `
    <h1>Hello <b>{{ $resolve.name }}</b></h1> <p><a ui-sref="app.public.home">Home</a></p> <p ng-show="false">Hidden</p>
    <label>Note <input ng-model="note" /></label>
    <label>Size <select ng-model="size" ng-options="one for one in ['S', 'M']"></select></label>
    <label><input type="checkbox" ng-model="gift" /> Gift</label>
    <button ng-click="save()" ng-disabled="!note">Save</button> <button>Other</button> <p>{{ answer }}</p>`,
  controller: [
    '$scope',
    '$http',
    function ($scope: any, $http: any) {
      $scope.size = 'M';
      $scope.save = () =>
        $http
          .post('/api/notes', { note: $scope.note, size: $scope.size })
          .then(({ data }: any) => ($scope.answer = data.text));
    },
  ],
};

const faithful = `
  <h1>Hello <b>{{ name() }}</b></h1> <p><a bpSref="app.public.home">Home</a></p>
  <label>Note <input name="note" [(ngModel)]="note" /></label>
  <label>Size <select [(ngModel)]="size"><option [ngValue]="'S'">S</option><option [ngValue]="'M'">M</option></select></label>
  <label><input type="checkbox" [(ngModel)]="gift" /> Gift</label>
  <button (click)="save(size)" [disabled]="!note">Save</button> <button>Other</button> <p>{{ answer() }}</p>`;

let screens = 0;

function screenWith(template: string) {
  @Component({ selector: `note-screen-${++screens}`, imports: [FormsModule, BpSref], template })
  class NoteScreen {
    name = input<string>();
    answer = signal('');
    note = '';
    size = 'M';
    gift = false;
    private http = inject(HttpClient);
    save(size: string) {
      this.http.post<any>('/api/notes', { size, note: this.note }).subscribe(({ text }) => this.answer.set(text));
    }
  }
  return NoteScreen;
}

const startsAngular = async () => ({ default: angularSide({ providers: [provideHttpClient()] }) });

const optionsFor = (view: object, angular: () => unknown = startsAngular) => ({
  modules: [
    defineSite({
      settings: { angular },
      states: { 'app.private.note': { url: '/note', resolve: { name: () => 'real' }, ...view } },
    }),
  ],
  user: 'member',
  resolves: { 'app.private.note': { name: 'Ada' } },
  http: { 'POST /api/notes': { text: 'Saved' } },
});

const steps = [
  async (app: any) => (await app.fill('Note', 'Ring twice'), app.fill('Size', 'S')),
  (app: any) => app.fill('Gift', true),
  (app: any) => app.click('Save'),
];

const check = (template: string, more = {}) =>
  checkParity({
    ...optionsFor({ ...legacy, screen: screenWith(template) }),
    state: 'app.private.note',
    steps,
    ...more,
  });

describe('one state spec', () => {
  useStateTesting();

  for (const [stage, view] of Object.entries({ before: legacy, after: { screen: screenWith(faithful) } })) {
    it(`passes ${stage} its screen moves to Angular`, async () => {
      const harness = await stateHarness(optionsFor(view));
      expect((await harness.visit('/note')).text).toContain('Hello Ada');
      await harness.fill('Note', 'Ring twice');
      const saved = await harness.click('Save');
      expect(saved.requests.map(({ body }) => body)).toEqual([{ note: 'Ring twice', size: 'M' }]);
      expect(saved.text).toContain('Saved');
      expect(await harness.click('Home')).toLandOn('app.public.home');
      expect(harness.get<any>('bpAngular').started).toBe(stage === 'after');
    });
  }
});

describe('checkParity', () => {
  useStateTesting();

  it('finds nothing between a view and its faithful screen', async () => {
    const options = optionsFor({ ...legacy, screen: screenWith(faithful) });
    const differences = await checkParity({
      ...options,
      state: 'app.private.note',
      steps: [(app) => app.fill('Note', 'Ring twice'), (app) => app.click('Save')],
    });
    expect(differences).toHaveNoFindings();
    expect(await check(faithful)).toEqual([]);
  });

  const faults: Record<string, [string, string, object]> = {
    'a lost space': [
      'Hello <b>',
      'Hello<b>',
      { step: 0, aspect: 'text', screen: jasmine.stringContaining('HelloAda') },
    ],
    'a link to another state': [
      'public.home',
      'public.signIn',
      { aspect: 'links', legacy: 'Home -> #!/', screen: 'Home -> #!/sign-in' },
    ],
    'another value': [
      '[(ngModel)]="size"',
      `[ngModel]="'S'" (ngModelChange)="size = $event"`,
      { aspect: 'values', legacy: 'Size = M', screen: 'Size = S' },
    ],
    'a button that is not disabled': [
      '[disabled]="!note"',
      '',
      { aspect: 'values', legacy: 'Save (disabled)', screen: '' },
    ],
    'another request': [
      'save(size)',
      `save('L')`,
      { step: 3, aspect: 'writes', screen: 'POST /api/notes {"note":"Ring twice","size":"L"}' },
    ],
    'an answer that is not shown': [
      '{{ answer() }}',
      '',
      { step: 3, aspect: 'text', legacy: jasmine.stringContaining('Saved') },
    ],
  };
  for (const [fault, [right, wrong, expected]] of Object.entries(faults)) {
    it(`finds ${fault}, once`, async () => {
      expect(await check(faithful.replace(right, wrong))).toEqual([jasmine.objectContaining(expected)]);
    });
  }

  it('finds an error that only the screen has, and a step that only the legacy view can take', async () => {
    spyOn(console, 'error');
    const throws = await check(faithful.replace('save(size)', 'save(size); size.no.such'));
    expect(throws.map(({ aspect }) => aspect)).toEqual(['errors']);
    const stopped = await check(faithful.replace('>Save<', '>Keep<'));
    expect(stopped.at(-1)?.message).toMatch(/After step 3, step:[^]*cannot click 'Save'.*'Keep'/);
  });

  it('overlooks the real clock in a request, but no other time', async () => {
    const post = (time: () => Date) => async (app: any) => {
      await new Promise((resolve) => setTimeout(resolve, 2));
      app.get('$http').post(`/api/notes?cacheBuster=${time().getTime()}`, { at: time() });
    };
    expect(await check(faithful, { now: false, steps: [post(() => new Date())] })).toEqual([]);
    const tomorrow = await check(faithful, { now: false, steps: [post(() => new Date(Date.now() + 86_400_000))] });
    expect(tomorrow.map(({ aspect }) => aspect)).toEqual(['writes']);
  });

  it('gives both sides the same time and random numbers, and the page its own back', async () => {
    const [RealDate, realRandom, now] = [Date, Math.random, new Date(2020, 1, 3)];
    const seen: any[] = [];
    const look = () =>
      seen.push({ times: [Date.now(), +new Date(), +new Date(5)], random: [Math.random(), Math.random()] });
    expect(await check(faithful, { now, steps: [look] })).toEqual([]);
    expect(seen[0].times).toEqual([+now, +now, 5]);
    expect(seen[0].random[0]).not.toBe(seen[0].random[1]);
    await check(faithful, { steps: [look] });
    expect(seen).toEqual([seen[0], seen[0], seen[2], seen[2]]);
    expect(Date === RealDate && Math.random === realRandom).toBeTrue();
  });

  it('refuses to compare a view with itself', async () => {
    spyOn(console, 'error');
    const state = 'app.private.note';
    await expectAsync(checkParity({ ...optionsFor(legacy), state })).toBeRejectedWithError(
      /none of its views has both/,
    );
    await expectAsync(check(faithful, { user: null })).toBeRejectedWithError(/ended on 'app.public.signIn'/);
    const withoutAngular = optionsFor({ ...legacy, screen: screenWith(faithful) }, () =>
      Promise.reject(new Error('offline')),
    );
    await expectAsync(checkParity({ ...withoutAngular, state })).toBeRejectedWithError(
      /its screen did not load.*offline/,
    );
  });
});
