import { Inject, Injectable } from '@angular/core';
import { BehaviorSubject } from 'rxjs';
import type { Observable } from 'rxjs';
import type { MaybePromise } from '../../common/maybe-async.js';
import { ownEntry } from '../own-entry.js';
import type { Answer } from '../race.js';
import { combine, listOf, toAnswer, toBoolean, validate } from './answers.js';
import { NgxPermissionsService } from './permissions-service.js';
import { NgxRolesStore, USE_ROLES_STORE, links } from './stores.js';
import type { NgxRole, NgxRolesObject, ValidationFn } from './types.js';

/**
 * Of names that fail at the same moment, the order of arrival picks the redirect. These three turns put an answer where
 * ngx-permissions has it: one turn ahead of a list's.
 */
const inStep = (answer: MaybePromise<Answer>): Promise<Answer> => Promise.resolve(answer).then().then().then();

@Injectable()
export class NgxRolesService {
  roles$: Observable<NgxRolesObject>;
  private readonly source: BehaviorSubject<NgxRolesObject>;

  constructor(
    @Inject(USE_ROLES_STORE) isolate: boolean | undefined,
    store: NgxRolesStore,
    private readonly permissionsService: NgxPermissionsService,
  ) {
    this.source = isolate ? new BehaviorSubject({}) : store.rolesSource;
    this.roles$ = this.source.asObservable();
  }

  /** A list names the permissions that must all hold. */
  addRole(name: string, validationFunction: ValidationFn | string[]): void {
    this.source.next({ ...this.source.value, [name]: { name, validationFunction } });
  }

  addRoles(roles: Record<string, ValidationFn | string[]>): void {
    for (const [name, meaning] of Object.entries(roles)) this.addRole(name, meaning);
  }

  addRoleWithPermissions(name: string, permissions: string[]): void {
    this.permissionsService.addPermission(permissions);
    this.addRole(name, permissions);
  }

  addRolesWithPermissions(roles: Record<string, string[]>): void {
    for (const [name, permissions] of Object.entries(roles)) this.addRoleWithPermissions(name, permissions);
  }

  removeRole(roleName: string): void {
    const { [roleName]: _removed, ...rest } = this.source.value;
    this.source.next(rest);
  }

  flushRoles(): void {
    this.source.next({});
  }

  flushRolesAndPermissions(): void {
    this.flushRoles();
    this.permissionsService.flushPermissions();
  }

  getRole(name: string): NgxRole | undefined {
    return ownEntry(this.source.value, name);
  }

  getRoles(): NgxRolesObject {
    return this.source.value;
  }

  /** Whether any of the roles holds. No name at all is no demand. */
  hasOnlyRoles(names: string | string[]): Promise<boolean> {
    const link = links.get(this.source);
    const answers = listOf(names).map((name) => (link ? link.whenReady(() => this.ask(name)) : this.ask(name)));
    return answers.length ? toBoolean(combine('any', answers)) : Promise.resolve(true);
  }

  private ask(name: string): MaybePromise<Answer> {
    const meaning = ownEntry(this.source.value, name)?.validationFunction;
    if (typeof meaning === 'function') return inStep(validate(meaning, name, this.source.value));
    if (!Array.isArray(meaning)) return inStep(links.get(this.source)?.askKitForRole(name) ?? { holds: false });
    const answers = meaning.map((permission) => toAnswer(this.permissionsService.hasPermission(permission)));
    return answers.length ? combine('all', answers) : inStep({ holds: true });
  }
}
