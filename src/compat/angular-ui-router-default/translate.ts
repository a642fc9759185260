import type { StateService, Transition } from '@uirouter/core';
import type { auto } from 'angular';
import { isFunction, isName } from '../../common/misuse.js';
import { keysOf } from '../../router/types.js';
import type { Declaration, Injectable } from '../../router/types.js';

interface Choice {
  /** What the app's function wants injected. */
  names: string[];
  ask($injector: auto.IInjectorService, given: unknown[]): PromiseLike<unknown>;
  /** An answer for the move that is under way. */
  early?: PromiseLike<unknown>;
}

const translated = new WeakSet<Declaration>();
const choices = new WeakMap<object, Choice>();

const isInjectable = (value: unknown): value is Injectable => isFunction([value].flat().pop());

/** A name that starts with `^` counts from the current state here, and from the abstract one in the kit. */
function fromCurrent($state: StateService, name: unknown): unknown {
  if (!isName(name)) throw new TypeError(`A default child must be a state's name, and was given as ${String(name)}.`);
  return (name[0] === '^' && $state.get(name, $state.$current)?.name) || name;
}

/**
 * The kit injects resolves and the move's own `$stateParams`. Old functions expect the service of each name, so they get
 * it wherever there is one.
 */
function withServices(providers: auto.IInjectorService, injectable: Injectable): Injectable<PromiseLike<string>> {
  const names = providers.annotate(injectable as never);
  const call = [injectable].flat().pop() as (...services: unknown[]) => unknown;
  const choice: Choice = {
    names,
    ask($injector, given) {
      const $q = $injector.get('$q');
      try {
        return $q
          .when(call(...names.map((name, index) => ($injector.has(name) ? $injector.get(name) : given[index]))))
          .then((name) => fromCurrent($injector.get('$state'), name));
      } catch (error) {
        return $q.reject(error);
      }
    },
  };
  const choose = ($injector: auto.IInjectorService, ...given: unknown[]): PromiseLike<unknown> =>
    choice.early ?? choice.ask($injector, given);
  const wrapper = ['$injector', ...names, choose as never];
  choices.set(wrapper, choice);
  return wrapper;
}

/** Old functions run inside `$state.go()`, where the kit's run a moment later. That stays so unless native keys need the wait. */
export function askAtOnce($injector: auto.IInjectorService, transition: Transition): void {
  const choice = choices.get(keysOf(transition.$to()).default as object);
  if (!choice) return;
  const waits = transition.$to().path.some((state) => keysOf(state).permit ?? keysOf(state).load ?? state.lazyLoad);
  if (waits || !choice.names.every((name) => $injector.has(name))) return;
  const answer = (choice.early = choice.ask($injector, []));
  const forget = (): unknown => choice.early === answer && delete choice.early;
  answer.then(undefined, () => undefined);
  transition.promise.then(forget, forget);
}

/** Rewrites `abstract: X` and `default: X` as the kit's `default`. */
export function translateDefault(providers: auto.IInjectorService, state: Declaration): void {
  if (translated.has(state)) return;
  translated.add(state);
  const { abstract } = state as { abstract?: unknown };
  const choice = abstract && (state.default || ((isName(abstract) || isInjectable(abstract)) && abstract));
  if (!choice) return void delete state.default;
  state.abstract = true;
  if (isInjectable(choice)) state.default = withServices(providers, choice);
  else
    state.default = isName(choice) && choice[0] === '^' ? withServices(providers, [() => choice]) : (choice as string);
}
