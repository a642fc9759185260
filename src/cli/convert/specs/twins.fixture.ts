import * as common from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import angular from 'angular';
import 'angular-messages';
import 'angular-sanitize';
import { startHybrid } from '../../../angular/hybrid.fixture.js';
import * as kit from '../../../angular/index.js';
import { SCREEN_PLACE, injectLegacy } from '../../../angular/legacy.js';
import borderpost from '../../../angularjs/index.js';
import { convertTemplate } from '../convert-template.js';
import { idleBehaviour } from './directive.fixture.js';
import { snapshot } from './snapshot.fixture.js';

/** One of the two renderings: its element, and the data and calls behind it. */
export interface Side {
  element: HTMLElement;
  data: any;
  calls: unknown[][];
}

let count = 0;

function factsOf(definition: any) {
  const { restrict = 'EA', scope, transclude = false, template, controller, behaviour } = definition;
  return {
    restrict,
    scope: scope === true ? 'child' : scope ? 'isolate' : 'shared',
    bindings: typeof scope === 'object' ? scope : {},
    require: [],
    transclude,
    hasTemplate: !!template,
    hasController: !!controller,
    behaviour: { ...idleBehaviour, ...behaviour },
  };
}

/** The class that `migrate` would write: the data are its members, and the scope shows them to islands. */
function screenFor(converted: any, side: Side, create: () => object) {
  const islands =
    converted.islandsModule && new Function(converted.islandsModule.replace('export const islands =', 'return'))();
  class Screen {
    constructor() {
      const self: any = (side.data = Object.assign(this, create()));
      for (const { code } of converted.members) {
        const [, name, value] = /(\w+) = (\w+)/.exec(code)!;
        Object.defineProperty(self, name!, { value: { islands, plus: kit.plus }[value!] });
      }
      injectLegacy('$rootScope');
      const { scope } = inject(SCREEN_PLACE);
      const shared = converted.uses
        .filter((use: any) => use.inIsland && use.on === 'scope')
        .map((use: any) => use.name);
      const isOpen = converted.islands.some((island: any) => island.open);
      for (const name of new Set<string>([...shared, ...(isOpen ? ['vm', ...Object.keys(self)] : [])])) {
        Object.defineProperty(scope, name, {
          get: () => (name === 'vm' ? self : self[name]),
          set(value) {
            if (this === scope) self[name] = value;
            else Object.defineProperty(this, name, { value, writable: true, configurable: true });
          },
        });
      }
    }
  }
  return Component({
    selector: `twin-${count}`,
    template: converted.html,
    preserveWhitespaces: true,
    hostDirectives: converted.hostDirectives.map((name: string) => (kit as any)[name]),
    changeDetection: ChangeDetectionStrategy.OnPush,
    imports: converted.imports
      .filter((one: any) => one.declarable)
      .map(({ name }: any) => (kit as any)[name] ?? (common as any)[name]),
  })(Screen);
}

const plainData = (data: any) =>
  JSON.stringify(
    Object.entries(data)
      .filter(([name, value]: any) => !/^(\$|__ng|vm$)/.test(name) && value !== undefined && !value?.$setPristine)
      .sort(([first], [second]) => first.localeCompare(second)),
    (key, value) => (key === '$$hashKey' ? undefined : value === undefined && /^\d/.test(key) ? 'undefined' : value),
  );

/** An app that shows a template in AngularJS and, converted, in Angular, side by side. */
export async function startTwins({ directives = {}, modules = [], setup, ...options }: any = {}) {
  const app = await startHybrid({
    ...options,
    requires: ['ui.router', 'oc.lazyLoad', borderpost, 'ngMessages', 'ngSanitize', ...modules],
    html: '<ui-view></ui-view><main ui-view="old"></main><main ui-view="new"></main>',
    setup(module: any) {
      for (const [name, definition] of Object.entries<any>(directives))
        module.directive(name, () => ({ ...definition }));
      setup?.(module);
    },
  });
  const known = {
    directives: new Map(Object.entries(directives).map(([name, definition]) => [name, [factsOf(definition)]])),
    modules: new Set(['ngMessages', ...modules]),
  } as any;

  /** `data` is on the scope, and under `vm` too. `log(…)` records its arguments. */
  async function show(html: string, data: object = {}, kinds: Record<string, string> = {}) {
    const [old, converted]: [Side, Side] = [{ calls: [] }, { calls: [] }] as any;
    const dataFor = ({ calls }: Side) => ({
      ...angular.copy(data),
      log: (...args: unknown[]) => void calls.push(angular.copy(args)),
    });
    const result = convertTemplate({
      html,
      app: known,
      aliases: ['vm'],
      islandsPath: './islands',
      memberOf: ({ name }) =>
        name === 'vm'
          ? { path: [] }
          : name === 'log'
            ? { path: [name], declared: true, is: 'method', returnsNothing: true }
            : { path: [name], declared: name in data, is: kinds[name] as any },
    });
    const name = `twins${++count}`;
    const screen = screenFor(result, converted, () => dataFor(converted));
    function controller($scope: any) {
      old.data = Object.assign($scope, dataFor(old), { vm: $scope });
    }
    const views = {
      old: { template: html, controller: ['$scope', controller] },
      new: { screen: () => Promise.resolve(screen) },
    };
    app.get('$stateRegistry').register({ name, views });
    app.errors.length = 0;
    await app.go(name);
    old.element = app.find('[ui-view=old]');
    converted.element = app.find('[ui-view=new]').firstElementChild;

    const stateOf = ({ element, data: now, calls }: Side) => ({
      dom: element ? snapshot(element) : 'nothing',
      data: now && plainData(now),
      calls: plainData({ calls }),
    });
    /** Does the same to both, and waits. */
    async function each(deed: (side: Side) => unknown) {
      for (const side of [old, converted]) deed(side);
      await app.settle();
    }
    const on = (selector: string, deed: (element: any) => unknown) =>
      each(({ element }) => deed(element.querySelector(selector)));
    const fire = (element: Element, type: string) =>
      element.dispatchEvent(new Event(type, { bubbles: type !== 'blur', cancelable: true }));

    return {
      result,
      old,
      converted,
      each,
      states: () => [stateOf(old), stateOf(converted)] as const,
      /** Expects both to look alike and hold the same data, and gives Angular's text. */
      same() {
        expect(stateOf(converted)).withContext(result.html).toEqual(stateOf(old));
        expect(app.messages()).withContext(result.html).toEqual([]);
        return converted.element.innerText.replace(/\s+/g, ' ').trim();
      },
      change: (edit: (data: any) => unknown) => each((side) => (edit(side.data), app.$rootScope.$evalAsync())),
      click: (selector: string) => on(selector, (element) => element.click()),
      fire: (selector: string, type: string) => on(selector, (element) => fire(element, type)),
      type: (selector: string, text: string) =>
        on(selector, (element) => ((element.value = text), fire(element, 'input'))),
      pick: (selector: string, index: number) =>
        on(selector, (element) => ((element.selectedIndex = index), fire(element, 'change'))),
    };
  }
  return Object.assign(app, { show });
}
