import type { auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { evaluate } from '../../permits/evaluate.js';
import { andThen, isThenable } from '../../common/maybe-async.js';
import type { MaybePromise } from '../../common/maybe-async.js';
import type { CheckContext } from '../../permits/permits.js';
import type { Injectable } from '../../router/types.js';
import { oldRoles } from '../native-names.js';
import { listedPermissions } from './definitions.js';
import type { PermissionStore, RoleStore, TransitionProperties } from './types.js';
import { Unanswered } from './validators.js';
import type { Validators } from './validators.js';

/** The service `bpMirror`. Call it for each name whose definition has changed. */
export type Mirror = (name: string) => void;

/** Makes each name in the stores a native name too, so that native rules and Angular screens can ask for it. */
export function createMirror(kit: Kit, validators: Validators, $injector: auto.IInjectorService): Mirror {
  const { rights } = kit.gate.realms.root;
  const permissions = (): PermissionStore => $injector.get('PermPermissionStore');
  const roles = (): RoleStore => $injector.get('PermRoleStore');

  function toVerdict(answer: unknown): boolean {
    if (answer instanceof Unanswered) throw answer;
    return answer === true;
  }

  function run(validator: Injectable, local: string, name: string): MaybePromise<boolean> {
    const result = validators.run(validator, local, name);
    if (!isThenable(result)) return result;
    return result.then(
      () => true,
      (reason) => toVerdict(reason instanceof Unanswered && reason),
    );
  }

  function holdsPermission(name: string): MaybePromise<boolean> {
    const permission = permissions().getPermissionDefinition(name);
    if (permission) return run(permission.validationFunction, 'permissionName', name);
    return !roles().hasRoleDefinition(name) && andThen(validators.askKit(name), toVerdict);
  }

  // Not through the definitions' promises: a synchronous validator must give a native rule its answer at once.
  function holds(name: string, move: TransitionProperties): MaybePromise<boolean> {
    const ask = (question: () => MaybePromise<boolean>): MaybePromise<boolean> => validators.during(move, question);
    const role = roles().getRoleDefinition(name);
    if (!role) return permissions().hasPermissionDefinition(name) && ask(() => holdsPermission(name));
    const listed = listedPermissions.get(role);
    if (!listed) return ask(() => run(role.validationFunction, 'roleName', name));
    const outcome = evaluate(
      { all: listed.map(String) },
      {
        name: (entry) =>
          andThen(
            ask(() => holdsPermission(entry)),
            (held) => (held ? undefined : { reason: 'not-held' as const }),
          ),
        signedIn: () => undefined,
      },
    );
    return andThen(outcome, (failure) => !failure);
  }

  return (name) => {
    if (!name) return;
    const isRole = roles().hasRoleDefinition(name);
    oldRoles(kit.gate.realms)[isRole ? 'add' : 'delete'](name);
    const check = ({ state, params }: CheckContext): MaybePromise<boolean> =>
      holds(name, { ...validators.move, toState: state, toParams: params });
    if (isRole || permissions().hasPermissionDefinition(name)) rights.define(name, check);
    else rights.undefine(name);
  };
}
