import type { UIRouter } from '@uirouter/core';
import type { IServiceProvider } from 'angular';
import type { BorderpostProvider } from '../angularjs/provider.js';
import { aName, either, expectValue, someNames } from '../common/misuse.js';
import { entryOf } from '../router/menu-entries.js';
import { applyConvention } from './convention.js';
import type { ExtraDeclaration } from './keys.js';
import { expectSettings } from './settings.js';
import type { ExtrasSettings } from './settings.js';
import { createStates } from './states.js';
import type { StatesService } from './states.js';

/** `bpExtrasProvider`. */
export interface ExtrasProvider extends IServiceProvider {
  /** May be called more than once; later keys win. */
  configure(settings: ExtrasSettings): ExtrasProvider;
  /** `bpStates`, for config blocks. */
  readonly states: StatesService;
}

export interface Extras {
  settings: ExtrasSettings;
  states: StatesService;
  /** Completes and checks the extras' keys of a declaration, once. */
  translate(state: ExtraDeclaration): void;
}

function createProvider(router: UIRouter, { registry }: BorderpostProvider): ExtrasProvider {
  const settings: ExtrasSettings = {};
  const states = createStates(router, registry);
  const translated = new WeakSet<ExtraDeclaration>();

  function translate(state: ExtraDeclaration): void {
    if (translated.has(state)) return;
    applyConvention(settings, state);
    entryOf(state);
    const tried = `register state '${state.name}'`;
    if (state.css !== undefined) expectValue(tried, "'css'", state.css, either(aName, someNames));
    translated.add(state);
  }
  registry.translators.push(translate);

  const provider: ExtrasProvider = {
    states,
    configure(given) {
      expectSettings(given);
      Object.assign(settings, given);
      return provider;
    },
    $get: [(): Extras => ({ settings, states, translate })],
  };
  return provider;
}

export const extrasProvider = [
  '$uiRouterProvider',
  'borderpostProvider',
  function (...providers: Parameters<typeof createProvider>) {
    // AngularJS calls a provider with `new`.
    return createProvider(...providers);
  },
];
