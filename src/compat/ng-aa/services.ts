import type { IPromise, IQService, auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { misuse } from '../../common/misuse.js';
import type { Rule } from '../../permits/rule.js';
import { claimsOf } from '../../session/record.js';
import { toRule } from './permits.js';
import type { Judge } from './permits.js';
import type { Auth, AuthConfig, SigninResponse, StatePermits, User } from './types.js';
import type { Vault } from './vault.js';

function fieldOf({ data }: SigninResponse, field: string, setting: keyof AuthConfig): unknown {
  if (data?.[field]) return data[field];
  throw misuse('sign in', `the response has no '${field}'`, `Answer with that field, or set '${setting}'`);
}

function claimOf(vault: Vault): Record<string, unknown> {
  const claims = claimsOf(vault.token());
  if (claims) return claims;
  throw misuse('read the claim', 'no JWT is stored', 'Ask isAuthenticatedSync() first');
}

/** `ngAAToken`. */
export const createToken = (vault: Vault, config: AuthConfig): object => ({
  getName: vault.tokenKey,
  getProfileStorageKey: vault.profileKey,
  getStorage: vault.storage,
  getToken: vault.token,
  setToken: (response: SigninResponse) => vault.keep(fieldOf(response, config.tokenName, 'tokenName'), vault.profile()),
  removeToken: () => vault.keep(undefined, undefined),
  isTokenExpired: () => !vault.sync(),
  getClaim: () => claimOf(vault),
});

export function createUser(kit: Kit, vault: Vault, config: AuthConfig, $injector: auto.IInjectorService): User {
  const $q: IQService = $injector.get('$q');
  const judge = $injector.get<Judge>('bpJudge');
  const holds = (rule: Rule): IPromise<boolean> => $q.when(judge(rule)).then((failure) => !failure);
  const holdsAll = (all: readonly string[]): IPromise<boolean> =>
    all.length || vault.profile()?.['permissions'] ? holds({ all }) : $q.when(false);
  const listOf = (names: unknown): string[] => (Array.isArray(names) ? names : [names]).map(String);

  return {
    signin: (credentials) =>
      $injector
        .get('$http')
        .post<SigninResponse['data']>(config.signinUrl, credentials)
        .then((response) => {
          vault.keep(
            fieldOf(response, config.tokenName, 'tokenName'),
            fieldOf(response, config.profileKey, 'profileKey'),
          );
          return response;
        }),
    signout: () => $q.when(vault.keep(undefined, undefined)),
    isAuthenticated: () => $q.when(vault.sync()),
    isAuthenticatedSync: vault.sync,
    getProfile: () => $q.when(vault.profile()),
    setProfile: (response) => vault.keep(vault.token(), fieldOf(response, config.profileKey, 'profileKey')),
    hasPermission: (name) => holds(String(name)),
    hasPermissions: (names) => holdsAll(listOf(names)),
    hasAnyPermission: (names) => holds({ any: listOf(names) }),
    checkPermits: (permits) => holds(toRule(kit, permits)),
  };
}

/** `$auth` asks `ngAAUser` at each call, so that an app can decorate that one. */
export const createAuth = (user: User, vault: Vault): Auth => ({
  signin: (credentials) => user.signin(credentials),
  signout: () => user.signout(),
  isAuthenticated: () => user.isAuthenticated(),
  isAuthenticatedSync: () => user.isAuthenticatedSync(),
  getProfile: () => user.getProfile(),
  hasPermission: (name) => user.hasPermission(name),
  hasPermissions: (names) => user.hasPermissions(names),
  hasAnyPermission: (names) => user.hasAnyPermission(names),
  getClaim: () => claimOf(vault),
});

const includes = (list: ArrayLike<unknown>, item: unknown, from?: number): boolean =>
  Array.from(list ?? []).includes(item, from);

/** `ngAAUtils`. */
export const createUtils = (): object => ({
  includes,
  includesAll: (list: unknown[], items: unknown[] = []) => items.every((item) => includes(list, item)),
  includesAny: (list: unknown[], items: unknown[] = []) => items.some((item) => includes(list, item)),
  getStatePermits: (state: { data?: { permits?: StatePermits } }) => state.data?.permits || undefined,
});
