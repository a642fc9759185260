import { Inject, Injectable } from '@angular/core';
import type { Observable } from 'rxjs';
import { misuse } from '../../common/misuse.js';
import { ownEntry } from '../own-entry.js';
import { NgxPermissionsConfigurationStore, USE_CONFIGURATION_STORE } from './stores.js';
import { NgxPermissionsPredefinedStrategies } from './types.js';
import type { Strategy, StrategyFunction } from './types.js';

@Injectable()
export class NgxPermissionsConfigurationService {
  strategies$: Observable<Strategy>;
  onAuthorisedDefaultStrategy: string | undefined;
  onUnAuthorisedDefaultStrategy: string | undefined;
  private readonly store: NgxPermissionsConfigurationStore;

  constructor(@Inject(USE_CONFIGURATION_STORE) isolate: boolean | undefined, shared: NgxPermissionsConfigurationStore) {
    this.store = isolate ? new NgxPermissionsConfigurationStore() : shared;
    this.strategies$ = this.store.strategies$;
    this.onAuthorisedDefaultStrategy = this.store.onAuthorisedDefaultStrategy;
    this.onUnAuthorisedDefaultStrategy = this.store.onUnAuthorisedDefaultStrategy;
  }

  setDefaultOnAuthorizedStrategy(name: string): void {
    this.onAuthorisedDefaultStrategy = this.store.onAuthorisedDefaultStrategy = this.expectStrategy(name);
  }

  setDefaultOnUnauthorizedStrategy(name: string): void {
    this.onUnAuthorisedDefaultStrategy = this.store.onUnAuthorisedDefaultStrategy = this.expectStrategy(name);
  }

  addPermissionStrategy(key: string, strategy: StrategyFunction): void {
    this.getAllStrategies()[key] = strategy;
  }

  getStrategy(key: string): StrategyFunction {
    return ownEntry(this.getAllStrategies(), key) as StrategyFunction;
  }

  getAllStrategies(): Strategy {
    return this.store.strategiesSource.value;
  }

  private expectStrategy(name: string): string {
    const predefined: string[] = Object.values(NgxPermissionsPredefinedStrategies);
    if (predefined.includes(name) || ownEntry(this.getAllStrategies(), name)) return name;
    throw unknownStrategy(name);
  }
}

export const unknownStrategy = (name: string): Error =>
  misuse(`use the strategy '${name}'`, 'there is none of that name', 'Add it with addPermissionStrategy()');
