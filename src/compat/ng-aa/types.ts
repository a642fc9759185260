import type { IHttpResponse, IPromise } from 'angular';

/** `ngAAConfig`, and the properties of `$authProvider`. */
export interface AuthConfig {
  afterSigninRedirectTo: string;
  afterSignoutRedirectTo: string;
  signinUrl: string;
  signinState: string;
  signinRoute: string;
  signinTemplateUrl: string;
  tokenPrefix: string;
  tokenName: string;
  profileKey: string;
  storage: string;
  authHeader: string;
}

export type Profile = Record<string, unknown>;

export interface SigninResponse {
  data?: Record<string, unknown>;
}

/** `data.permits`. */
export interface StatePermits {
  withOnly?: string;
  withAll?: readonly string[];
  withAny?: readonly string[];
}

/** `$auth`. */
export interface Auth {
  signin(credentials: unknown): IPromise<IHttpResponse<unknown>>;
  signout(): IPromise<void>;
  isAuthenticated(): IPromise<boolean>;
  isAuthenticatedSync(): boolean;
  getClaim(): Record<string, unknown>;
  getProfile(): IPromise<Profile | undefined>;
  hasPermission(name: string): IPromise<boolean>;
  hasPermissions(names: readonly string[]): IPromise<boolean>;
  hasAnyPermission(names: readonly string[]): IPromise<boolean>;
}

/** `ngAAUser`. */
export interface User extends Omit<Auth, 'getClaim'> {
  setProfile(response: SigninResponse): void;
  checkPermits(permits: StatePermits): IPromise<boolean>;
}
