import { HttpBackend, HttpClient, HttpResponse, provideHttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  Injectable,
  Injector,
  Input,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import angular from 'angular';
import { Subject, firstValueFrom } from 'rxjs';
import { tick, until } from '../../angularjs/app.fixture.js';
import { changeDetection, startHybrid } from '../hybrid.fixture.js';
import { BpLegacyEvents, BpRoot, injectChanges, injectEvents, injectInherited, providePlace } from '../index.js';

/** The calls that a class makes, by a scope's names for them. */
const asScope = (changes: any, events: any, names: any) => ({
  names,
  ...Object.fromEntries(
    [
      ...['watch', 'watchCollection', 'watchGroup', 'apply', 'evalAsync', 'applyAsync'].map((name) => [name, changes]),
      ...['on', 'emit', 'broadcast'].map((name) => [name, events]),
    ].map(([name, helper]) => [`$${name}`, helper[name].bind(helper)]),
  ),
});

function placesOfAngularJs(report: (error: unknown) => void) {
  const root = angular
    .injector(['ng', ['$provide', ($provide: any) => void $provide.value('$exceptionHandler', report)]] as never)
    .get('$rootScope');
  const parent = root.$new();
  const all = [root, parent, parent.$new(), parent.$new(true)];
  return all.map((scope) => Object.assign(scope, { names: scope }));
}

async function placesOfKit(report: (error: unknown) => void, providers: any[]) {
  const { injector } = await createApplication({
    providers: [changeDetection(), providers, { provide: ErrorHandler, useValue: { handleError: report } }],
  });
  const within = (parent: Injector, isolate = false) =>
    Injector.create({ parent, providers: [providePlace({ isolate })] });
  const parent = within(injector);
  const { changes, events, data } = injector.get(BpRoot);
  const inner = [parent, within(parent), within(parent, true)].map((one) =>
    runInInjectionContext(one, () => asScope(injectChanges(), injectEvents(), injectInherited())),
  );
  return [asScope(changes, events, data), ...inner];
}

type Log = (...what: unknown[]) => void;

const scenes: Record<string, (places: any[], log: Log) => unknown> = {
  'run watchers from the outside in, until all is stable'([root, parent, child], log) {
    const data = { a: 1, b: 0 };
    child.$watch(
      () => data.a,
      (now: number, before: number) => (log('a', now, before), (data.b = now * 2)),
    );
    const stop = parent.$watch(
      () => data.b,
      (now: number, before: number) => log('b', now, before),
    );
    for (const a of [1, 2, NaN, NaN]) root.$apply(() => (data.a = a));
    stop();
    root.$apply(() => (data.a = 3));
  },
  'see changes in place, by value and by entries'([root, parent], log) {
    const data: any = { list: [{ n: 1 }] };
    parent.$watch(
      () => data.list,
      (now: unknown, before: unknown) => log('deep', now, before),
      true,
    );
    parent.$watchCollection(
      () => data.list,
      (now: unknown, before: unknown) => log('entries', now, before),
    );
    const edits = [() => 0, () => data.list[0].n++, () => data.list.push(2), () => (data.list = [...data.list])];
    edits.push(
      () => (data.list = { a: 1 }),
      () => (data.list.b = 2),
      () => (data.list = null),
    );
    for (const edit of edits) root.$apply(edit);
  },
  'tell a group once'([root, parent], log) {
    const data = { a: 1, b: 1 };
    parent.$watchGroup([() => data.a, () => data.b], (now: unknown, before: unknown) => log(now, before));
    for (const next of [{}, { a: 2, b: 3 }, { b: 4 }]) root.$apply(() => Object.assign(data, next));
  },
  'send events up and down, past a listener that throws'(places, log) {
    places.forEach((place, index) => place.$on('ping', (_event: unknown, word: string) => log(index, word)));
    const [root, parent, child] = places;
    parent.$on('ping', () => JSON.parse('{'));
    log(child.$emit('ping', 'up').defaultPrevented);
    root.$broadcast('ping', 'down');
    parent.$on('ping', (event: any) => (event.stopPropagation?.(), event.preventDefault()));
    log(child.$emit('ping', 'stopped').defaultPrevented);
    parent.$broadcast('ping', 'within');
  },
  'inherit names, but not into an isolated place'([root, parent, child, isolated], log) {
    root.names.site = 'library';
    child.names.site += ' annex';
    log(parent.names.site, child.names.site, isolated.names.site);
  },
  async 'run tasks in their order'([root, parent], log) {
    parent.$applyAsync(() => log('later'));
    parent.$evalAsync(() => (log('first'), parent.$evalAsync(() => log('third'))));
    parent.$evalAsync(() => log('second'));
    root.$apply(() => log('now'));
    await new Promise((resolve) => parent.$evalAsync(resolve));
  },
};

for (const [where, providers] of Object.entries({
  'without AngularJS': () => [],
  'with it': (report: unknown) => [
    {
      provide: '$injector',
      useValue: angular.injector([
        'ng',
        ['$provide', ($provide: any) => void $provide.value('$exceptionHandler', report)],
      ] as never),
    },
  ],
})) {
  describe(`places ${where}, beside scopes,`, () => {
    for (const [name, scene] of Object.entries(scenes)) {
      it(name, async () => {
        const [theirs, ours]: string[][] = [[], []] as [string[], string[]];
        const reportTo = (lines: string[]) => (error: unknown) => void lines.push((error as Error).name);
        const logTo =
          (lines: string[]): Log =>
          (...what) =>
            void lines.push(JSON.stringify(what));
        await scene(placesOfAngularJs(reportTo(theirs!)), logTo(theirs!));
        await scene(await placesOfKit(reportTo(ours!), providers(reportTo(ours!))), logTo(ours!));
        expect(theirs).not.toEqual([]);
        expect(ours).toEqual(theirs);
      });
    }
  });
}

@Injectable({ providedIn: 'root' })
class Books {
  private readonly http = inject(HttpClient);
  titles: string[] = [];

  async fetch(url: string) {
    this.titles.push(await firstValueFrom(this.http.get<string>(url)));
  }
}

@Component({ selector: 'book-count', template: '({{ said }})', viewProviders: [providePlace({ isolate: true })] })
class BookCount {
  @Input() count = 0;
  said = '';

  constructor() {
    injectChanges().watch(
      () => this.count,
      (count) => (this.said = `${count} in all`),
    );
  }
}

@Component({
  selector: 'converted-shelf',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [BookCount],
  hostDirectives: [BpLegacyEvents],
  template: '{{ books.titles.join() }} <book-count [count]="books.titles.length" />',
})
class ConvertedShelf {
  readonly books = inject(Books);
}

@Component({ selector: 'hand-written', template: `<input (keyup)="books.titles.push('Typed')" />` })
class HandWritten {
  readonly books = inject(Books);
}

describe('a converted screen beside hand-written code', () => {
  async function start(views: object) {
    const answers: Record<string, Subject<HttpResponse<string>>> = {};
    const app = await startHybrid({
      html: '<p ui-view="left"></p><p ui-view="right"></p>',
      exports: { Books },
      providers: [
        provideHttpClient(),
        { provide: HttpBackend, useValue: { handle: ({ url }: any) => (answers[url] = new Subject()) } },
      ],
      states: { shelf: { views } },
    });
    await app.go('shelf');
    await app.painted();
    await app.get('bpAngular').start();
    const answer = (url: string, body: string) => (
      answers[url]!.next(new HttpResponse({ body })),
      answers[url]!.complete()
    );
    const shows = (text: string) => until(() => app.element.textContent.includes(text));
    return { app, answer, shows, books: app.get('bpAngular').service('Books') as Books };
  }

  it("shows what a service fetches with HttpClient while another request is open, and runs its part's watchers", async () => {
    const { app, answer, shows, books } = await start({ left: { screen: ConvertedShelf } });
    void books.fetch('/long-poll');
    void books.fetch('/emma');
    await tick();
    answer('/emma', 'Emma');
    await shows('Emma (1 in all)');
    expect(app.errors).toEqual([]);
  });

  it('has a legacy view show it too', async () => {
    const { app, answer, shows, books } = await start({ left: { template: '[{{ $root.books.titles.join() }}]' } });
    app.$rootScope.books = books;
    void books.fetch('/emma');
    await tick();
    answer('/emma', 'Emma');
    await shows('[Emma]');
    expect(app.errors).toEqual([]);
  });

  it("shows what a hand-written screen's handler has changed in place", async () => {
    const { app, shows } = await start({ left: { screen: ConvertedShelf }, right: { screen: HandWritten } });
    app.element.querySelector('input').dispatchEvent(new KeyboardEvent('keyup'));
    await shows('Typed (1 in all)');
    expect(app.errors).toEqual([]);
  });

  it("starts no digest for a hand-written screen's keys and requests", async () => {
    const { app, answer, books } = await start({ right: { screen: HandWritten } });
    // The outlet's entry ends with a frame and a digest of its own.
    await new Promise(requestAnimationFrame);
    await app.painted();
    const digests = spyOn(app.$rootScope, '$digest').and.callThrough();
    app.element.querySelector('input').dispatchEvent(new KeyboardEvent('keyup'));
    const fetching = books.fetch('/emma');
    answer('/emma', 'Emma');
    await fetching;
    for (let turn = 0; turn < 5; turn++) await tick();
    expect([books.titles, digests.calls.count()]).toEqual([['Typed', 'Emma'], 0]);
  });
});
