import { Component, ErrorHandler } from '@angular/core';
import angular from 'angular';
import jQuery from 'jquery';
import { startTwins } from '../../cli/convert/specs/twins.fixture.js';
import { BpLegacyEvents } from '../index.js';

describe('a converted handler, beside its original', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  const directives = { marked: { link: () => undefined } };
  // So only `$exceptionHandler` adds to the app's errors.
  const providers = [{ provide: ErrorHandler, useValue: { handleError: (error: Error) => fail(error) } }];
  beforeEach(async () => (app = await startTwins({ directives, providers })));

  /** Does the deed to both, and gives what it saw straight afterwards. */
  async function seenBy(twins: any, deed: (element: HTMLElement) => unknown) {
    const seen: unknown[] = [];
    await twins.each(({ element }: any) => seen.push(deed(element)));
    return seen;
  }

  it('has repainted by the time that the event goes on', async () => {
    const twins = await app.show(`<p><b title="{{ word }}" ng-mousedown="word = 'new'">b</b></p>`, { word: 'old' });
    const seen = await seenBy(twins, (element) => {
      let title = '';
      element.addEventListener('mousedown', ({ target }) => (title = (target as HTMLElement).title));
      element.querySelector('b')!.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
      return title;
    });
    expect(seen).toEqual(['new', 'new']);
  });

  it('does not run for a block that an inner handler has taken away', async () => {
    const twins = await app.show(
      `<ul ng-click="log('list')"><li ng-repeat="pet in pets" ng-click="log(pet)"><i ng-click="pets.shift()">x</i></li></ul>`,
      { pets: ['cat', 'dog'] },
    );
    await twins.click('i');
    twins.same();
    expect(twins.converted.calls).toEqual([['list']]);
  });

  for (const [what, field] of [
    ['a handler', '<input ng-blur="log()">'],
    ['an island', '<input marked ng-blur="log()">'],
    [
      'a field that waits for it',
      `<input ng-model="vm.text" ng-model-options="{ updateOn: 'blur' }" ng-change="log()">`,
    ],
  ]) {
    it(`keeps the blur of a removed field from ${what}`, async () => {
      const twins = await app.show(`<p ng-if="open">${field}</p>`, { open: true });
      await twins.type('input', 'draft');
      for (const side of [twins.old, twins.converted]) {
        side.element.querySelector('input')!.focus();
        app.$rootScope.$apply(() => (side.data.open = false));
        await app.settle();
      }
      twins.same();
      expect(twins.converted.calls).toEqual([]);
    });
  }

  it('hears of a focus that another handler moves, once that one has ended', async () => {
    const twins = await app.show(`<input ng-focus="log('focus')" ng-keyup="$event.target.focus(); log('key')">`);
    await twins.fire('input', 'keyup');
    twins.same();
    expect(twins.converted.calls).toEqual([['key'], ['focus']]);
  });

  it('runs for triggerHandler, as a field does', async () => {
    const twins = await app.show('<input ng-model="day" ng-dblclick="log($event.type, $event.note)">{{ day }}');
    await twins.each(({ element }) => {
      const field = angular.element(element.querySelector('input')!);
      field.val('Monday').triggerHandler('input');
      field.triggerHandler({ type: 'dblclick', note: 'mine' } as any);
    });
    expect(twins.same()).toBe('Monday');
    expect(twins.converted.calls).toEqual([['dblclick', 'mine']]);
  });

  for (const html of [
    '<input type="checkbox" ng-click="fail()">',
    '<input type="checkbox" ng-model="on" ng-change="fail()">',
  ]) {
    it(`gives an error to $exceptionHandler, and lets the event go on: ${html}`, async () => {
      const twins = await app.show(html, { fail: () => JSON.parse('{') });
      const reported = spyOn(app.errors, 'push');
      const seen = await seenBy(twins, (element) => {
        const box = element.querySelector('input')!;
        return (box.click(), box.checked);
      });
      expect(seen).toEqual([true, true]);
      expect(reported.calls.allArgs().flat()).toEqual([jasmine.any(SyntaxError), jasmine.any(SyntaxError)]);
    });
  }

  it('leaves nothing with jqLite for rows that have gone', async () => {
    const twins = await app.show(
      '<form ng-repeat="n in rows" ng-click="log()"><input ng-model="vm.x"><a ui-sref="app.public.about">a</a></form>',
      { rows: [] },
    );
    const held = () => Object.keys((angular.element as any).cache).length;
    const before = held();
    await twins.change((data) => data.rows.push(1, 2));
    expect(held()).toBeGreaterThan(before);
    await twins.change((data) => (data.rows = []));
    expect(held()).toBe(before);
  });

  it("hears jQuery's trigger once, and gets its event", async () => {
    // AngularJS takes jQuery for `angular.element` only when it loads.
    const jqLite = angular.element;
    const twins = await app.show(
      '<p ng-if="on" ng-click="log(!!$event.originalEvent, $event.isTrusted)"><input ng-model="vm.day"></p>',
    );
    try {
      (angular as any).element = jQuery;
      await twins.change((data) => (data.on = true));
      const field = jQuery(twins.converted.element).find('input');
      field.val('Friday').trigger('change').trigger('click');
      field[0].click();
      expect(twins.converted.data.day).toBe('Friday');
      expect(twins.converted.calls.map(([isNative]) => isNative)).toEqual([false, true]);
      expect(twins.converted.calls[1]![1]).withContext("a member of the browser's event").toBeFalse();
      await twins.change((data) => (data.on = false));
    } finally {
      (angular as any).element = jqLite;
    }
  });

  it("leaves the app's own component to Angular, with no digest", async () => {
    const heard: string[] = [];
    const Own = Component({
      selector: 'own-part',
      template: `<i (keyup)="heard.push('inner')"></i>`,
      host: { '(keyup)': "heard.push('host')" },
    })(
      class {
        heard = heard;
      },
    );
    const settings = { template: '<own-part />', imports: [Own], hostDirectives: [BpLegacyEvents] };
    const screen = Component({ selector: 'around-own', ...settings })(class {});
    app.get('$stateRegistry').register({ name: 'around', views: { new: { screen: () => Promise.resolve(screen) } } });
    await app.go('around');
    const digests = spyOn(app.$rootScope, '$digest').and.callThrough();
    app.find('own-part i').dispatchEvent(new Event('keyup', { bubbles: true }));
    expect(heard).toEqual(['inner', 'host']);
    expect(digests).not.toHaveBeenCalled();
  });
});
