import angular from 'angular';
import 'angular-local-storage';
import 'ngstorage';
import { onBoth, ownSides } from '../built-ins/sides.fixture.js';
import type { Settings } from '../built-ins/sides.fixture.js';
import { BP_STORAGE_SERVICE } from './storage-service.js';
import { BP_LOCAL_STORAGE, BP_SESSION_STORAGE } from './ng-storage.js';

const tokens: Record<string, any> = {
  $localStorage: BP_LOCAL_STORAGE,
  $sessionStorage: BP_SESSION_STORAGE,
  localStorageService: BP_STORAGE_SERVICE,
};
const isOurs = ([key]: [string, unknown]) => /^(ngStorage-|ls\.|shelf)/.test(key);
const stored = () => [localStorage, sessionStorage].map((one) => Object.entries(one).filter(isOurs).sort());

function clear(): void {
  for (const storage of [localStorage, sessionStorage])
    for (const [key] of Object.entries(storage).filter(isOurs)) storage.removeItem(key);
}

describe('the stand-in', () => {
  afterEach(clear);
  const ownSide = ownSides();
  async function sidesWith(settings: Settings): Promise<any[]> {
    const blocks = Object.entries(settings).map(([name, change]) => [
      `${name}Provider`,
      (one: any) => void change(one),
    ]);
    const legacy = angular.injector(['ng', 'ngStorage', 'LocalStorageModule', ...blocks] as any);
    const own = await ownSide(settings);
    return [legacy, { get: (name: string) => own.injector.get(tokens[name]) }];
  }

  for (const [name, storage] of Object.entries({ $localStorage: localStorage, $sessionStorage: sessionStorage })) {
    it(`for ${name} reads and writes what ngStorage does`, async () => {
      const sides = await sidesWith({ [name]: (provider) => provider.setKeyPrefix('shelf-') });
      const seen = await onBoth(sides, (side) => {
        clear();
        storage.setItem('shelf-old', '{"n":1}');
        storage.setItem('shelf-gone', '1');
        const object = side.get(name).$default({ old: 0, fresh: [1] });
        object.old.n++;
        object.row = { $$hashKey: 'x', at: new Date(0) };
        delete object.gone;
        object.$apply();
        const first = stored();
        object.$reset({ last: true }).$apply();
        return [first, stored()];
      });
      expect(seen[0].flat()).toContain(['shelf-old', '{"n":2}']);
    });
  }

  for (const prefix of ['ls', 'shelf', 'shelf.']) {
    it(`for localStorageService reads and writes what the library does, under ${prefix}`, async () => {
      const sides = await sidesWith({ localStorageService: (provider) => provider.setPrefix(prefix) });
      const seen = await onBoth(sides, (side) => {
        clear();
        const service = side.get('localStorageService');
        const values = Object.entries({ text: '1', number: 1, none: undefined, list: [{ $$hashKey: 1 }], no: false });
        localStorage.setItem(service.deriveKey('raw'), 'not JSON');
        for (const [key, value] of values) service.set(key, value);
        service.set('brief', 1, 'sessionStorage');
        service.cookie.set('crumb', { a: 'b c' });
        const read = ['raw', 'absent', ...values.map(([key]) => key)].map((key) => service.get(key));
        const cookies = [
          document.cookie.split('; ').filter((one) => one.includes('crumb')),
          service.cookie.get('crumb'),
        ];
        const first = stored();
        service.cookie.remove('crumb');
        service.remove('text', 'raw');
        service.clearAll(/^n/);
        return { read, cookies, first, left: service.keys().sort(), length: service.length(), last: stored() };
      });
      expect(seen.left).toEqual(['list']);
    });
  }
});
