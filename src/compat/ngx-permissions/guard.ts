import { Injectable, inject } from '@angular/core';
import { Router, RouterStateSnapshot } from '@angular/router';
import type { ActivatedRouteSnapshot, CanActivateChildFn, CanActivateFn, CanMatchFn, Route } from '@angular/router';
import type { Observable } from 'rxjs';
import { isRecord, misuse } from '../../common/misuse.js';
import { ownEntry } from '../own-entry.js';
import type { Answer } from '../race.js';
import { combine, listOf } from './answers.js';
import { holdsAny } from './holding.js';
import { NgxPermissionsService } from './permissions-service.js';
import { NgxRolesService } from './roles-service.js';
import { DEFAULT_REDIRECT_KEY } from './types.js';
import type { NgxPermissionsRouterData, NgxRedirectToNavigationParameters, OnlyFn } from './types.js';

type Place = [route: ActivatedRouteSnapshot | Route, state: RouterStateSnapshot | undefined];

const valueOf = (given: unknown, ...args: unknown[]): unknown => (typeof given === 'function' ? given(...args) : given);

const isNavigation = (redirect: unknown): redirect is NgxRedirectToNavigationParameters =>
  isRecord(redirect) && !!(redirect['navigationCommands'] ?? redirect['navigationExtras']);

const isMap = (redirect: unknown): redirect is Record<string, unknown> => isRecord(redirect) && !isNavigation(redirect);

function namesOf(key: string, given: string | string[] | OnlyFn | undefined, place: Place): string[] {
  const names = valueOf(given, ...place);
  if (!names || typeof names === 'string' || Array.isArray(names)) return listOf(names as string);
  throw misuse(`read '${key}' of a route`, 'it gives neither a name nor a list', 'Give one of those, at once');
}

@Injectable()
export class NgxPermissionsGuard {
  constructor(
    private readonly permissionsService: NgxPermissionsService,
    private readonly rolesService: NgxRolesService,
    private readonly router: Router,
  ) {}

  canActivate(route: ActivatedRouteSnapshot, state: RouterStateSnapshot): Promise<boolean> | boolean {
    return this.hasPermissions(route, state);
  }

  canActivateChild(
    childRoute: ActivatedRouteSnapshot,
    state: RouterStateSnapshot,
  ): Observable<boolean> | Promise<boolean> | boolean {
    return this.hasPermissions(childRoute, state);
  }

  canLoad(route: Route): Observable<boolean> | Promise<boolean> | boolean {
    return this.hasPermissions(route);
  }

  canMatch(route: Route): Observable<boolean> | Promise<boolean> | boolean {
    return this.hasPermissions(route);
  }

  hasPermissions(route: ActivatedRouteSnapshot | Route, state?: RouterStateSnapshot): Promise<boolean> | boolean {
    const place: Place = [route, state];
    const data = (route?.data?.['permissions'] ?? {}) as NgxPermissionsRouterData;
    const [only, except] = [namesOf('only', data.only, place), namesOf('except', data.except, place)];
    if (!only.length && !except.length) return true;

    const { redirectTo } = data;
    const byName = isMap(redirectTo) || typeof redirectTo === 'function';
    const ask = (key: 'all' | 'any' | 'none', names: string[]): Promise<Answer> => {
      const questions = byName ? names : [names];
      const answer = (asked: string | string[]): Promise<Answer> =>
        holdsAny(this.permissionsService, this.rolesService, asked);
      return names.length ? combine(key, questions.map(answer)) : Promise.resolve({ holds: true });
    };
    // A map has a target for each name that may be missing, so with one every name is needed.
    const askOnly = (): Promise<Answer> => ask(isMap(redirectTo) ? 'all' : 'any', only);
    const verdict = except.length
      ? ask('none', except).then((answer) => (answer.holds ? askOnly() : answer))
      : askOnly();
    return verdict.then(({ holds, value }) => {
      if (!holds) this.redirect(redirectTo, byName ? (value as string) : undefined, place);
      return holds;
    });
  }

  private redirect(redirectTo: unknown, name: string | undefined, place: Place): void {
    const entry = isMap(redirectTo) ? ownEntry(redirectTo, name) || redirectTo[DEFAULT_REDIRECT_KEY] : redirectTo;
    const target = valueOf(entry, name, ...place);
    if (isNavigation(target)) {
      const commands = valueOf(target.navigationCommands, ...place) as unknown[];
      void this.router.navigate(commands, valueOf(target.navigationExtras, ...place) as object);
    } else if (entry && target != null) void this.router.navigate(Array.isArray(target) ? target : [target]);
  }
}

/** For `canActivate`, `canActivateChild` and `canMatch`. */
export const ngxPermissionsGuard: CanActivateFn & CanActivateChildFn & CanMatchFn = (
  route: ActivatedRouteSnapshot | Route,
  state: unknown,
) => inject(NgxPermissionsGuard).hasPermissions(route, state instanceof RouterStateSnapshot ? state : undefined);
