import type { IHttpInterceptor, IHttpResponse, IQService, IRequestConfig, IRootScopeService } from 'angular';
import { OWN_REQUEST } from '../../angularjs/http.js';
import type { Kit } from '../../angularjs/kit.js';
import { isUnder } from '../../session/urls.js';
import type { AuthConfig } from './types.js';
import { canRenew } from './vault.js';
import type { Vault } from './vault.js';

const originOf = (url: string): string => new URL('/', new URL(url, document.baseURI)).href;

/** Has the session send the token to the origin of `signinUrl` too, and outlive a 401. */
export function adaptSession(kit: Kit, config: AuthConfig): void {
  const settings = kit.settings.session as NonNullable<Kit['settings']['session']>;
  const app = originOf(location.href);
  const listed = settings.sendTokenTo ?? [app];
  Object.defineProperty(settings, 'sendTokenTo', {
    get: () => (isUnder(config.signinUrl, app) ? listed : [...listed, originOf(config.signinUrl)]),
  });
  // Servers that were written for ngAA also answer 401 for a missing permission.
  if (!canRenew(kit)) kit.gate.session.recover = () => kit.host.promise((resolve) => resolve(undefined));
}

export const createInterceptor = (
  $injector: { get<T>(name: string): T },
  $q: IQService,
  $rootScope: IRootScopeService,
): IHttpInterceptor => ({
  request(request: IRequestConfig & { skipAuthorization?: boolean }) {
    $injector.get<Vault>('bpVault').sync();
    if (request.skipAuthorization) request.headers = { ...request.headers, [OWN_REQUEST]: '1' };
    return request;
  },
  responseError(response?: IHttpResponse<unknown>) {
    if (response?.status !== 401) return $q.reject(response);
    const { session, settings } = $injector.get<Kit>('borderpost');
    const url = String(response.config?.url);
    if (session.signedIn && !settings.session?.sendTokenTo?.some((base) => isUnder(url, base))) {
      const warning = `${url} answered 401, and was sent no token. If it is your API, add it to 'session.sendTokenTo'.`;
      $injector.get<Console>('$log').warn(warning);
    }
    $rootScope.$broadcast('unauthenticated', response);
    return $q.reject(response);
  },
});
