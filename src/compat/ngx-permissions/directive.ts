import { ChangeDetectorRef, DestroyRef, Directive, ErrorHandler, NgModule, inject } from '@angular/core';
import type { ModuleWithProviders, OnChanges, OnInit, SimpleChanges } from '@angular/core';
import { combineLatest } from 'rxjs';
import type { Answer } from '../race.js';
import { combine, listOf } from './answers.js';
import { NgxPermissionsConfigurationService, unknownStrategy } from './configuration-service.js';
import { holdsAny } from './holding.js';
import { PermissionsInputs } from './inputs.js';
import type { StrategyInput, Template } from './inputs.js';
import { NgxPermissionsService } from './permissions-service.js';
import { services, stores } from './providers.js';
import { NgxRolesService } from './roles-service.js';
import { NgxPermissionsPredefinedStrategies } from './types.js';
import type { NgxPermissionsModuleConfig } from './types.js';

@Directive({ selector: '[ngxPermissionsOnly],[ngxPermissionsExcept]', standalone: false })
export class NgxPermissionsDirective extends PermissionsInputs implements OnInit, OnChanges {
  private readonly permissions = inject(NgxPermissionsService);
  private readonly roles = inject(NgxRolesService);
  private readonly configuration = inject(NgxPermissionsConfigurationService);
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly destroyRef = inject(DestroyRef);
  private readonly errorHandler = inject(ErrorHandler);
  private allowed: boolean | undefined;
  /** Counts the checks, so that a slow answer to an older one is dropped. */
  private round = 0;

  ngOnInit(): void {
    const changes = combineLatest([this.permissions.permissions$, this.roles.roles$]).subscribe(() => this.check());
    this.destroyRef.onDestroy(() => (this.round++, changes.unsubscribe()));
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (this.round && (changes['ngxPermissionsOnly'] || changes['ngxPermissionsExcept'])) this.check();
  }

  private check(): void {
    const round = ++this.round;
    const { ngxPermissionsOnly: only, ngxPermissionsExcept: except } = this;
    const ask = (names: string | string[]): Promise<Answer> => holdsAny(this.permissions, this.roles, names);
    const settle = (allowed: boolean, then: Template, otherwise?: Template): void => {
      if (round !== this.round) return;
      const pass = then || this.ngxPermissionsThen || this.mainTemplate;
      this.show(allowed, allowed ? pass : otherwise || this.ngxPermissionsElse);
    };
    const byOnly = (names: string | string[]): Promise<void> =>
      ask(names).then(({ holds }) => settle(holds, this.ngxPermissionsOnlyThen, this.ngxPermissionsOnlyElse));
    const byExcept = (names: string | string[]): Promise<void> =>
      combine('none', [ask(names)]).then(({ holds }) =>
        holds && only ? byOnly(only) : settle(holds, this.ngxPermissionsExceptThen, this.ngxPermissionsExceptElse),
      );
    const report = (error: unknown): void => this.errorHandler.handleError(error);

    if (except && listOf(except).length) byExcept(except).catch(report);
    else if (only && listOf(only).length) byOnly(only).catch(report);
    else settle(true, this.anyThen);
  }

  private show(allowed: boolean, template: Template): void {
    if (allowed === this.allowed) return;
    this.allowed = allowed;
    (allowed ? this.permissionsAuthorized : this.permissionsUnauthorized).emit();
    const strategy = allowed ? this.passStrategy() : this.refusalStrategy();
    if (strategy) this.apply(strategy);
    else this.render(template);
    this.changeDetector.markForCheck();
  }

  // In both, an `Only…` template does not displace the default strategy, and the other two kinds do.
  private passStrategy(): StrategyInput {
    const hasTemplate = this.ngxPermissionsExceptThen || this.ngxPermissionsThen;
    return (
      this.ngxPermissionsOnlyAuthorisedStrategy ||
      this.ngxPermissionsExceptAuthorisedStrategy ||
      this.ngxPermissionsAuthorisedStrategy ||
      (hasTemplate ? undefined : this.configuration.onAuthorisedDefaultStrategy)
    );
  }

  private refusalStrategy(): StrategyInput {
    const hasTemplate = this.ngxPermissionsExceptElse || this.ngxPermissionsElse;
    return (
      this.ngxPermissionsOnlyUnauthorisedStrategy ||
      this.ngxPermissionsExceptUnauthorisedStrategy ||
      this.ngxPermissionsUnauthorisedStrategy ||
      (hasTemplate ? undefined : this.configuration.onUnAuthorisedDefaultStrategy)
    );
  }

  private apply(strategy: NonNullable<StrategyInput>): void {
    if (strategy === NgxPermissionsPredefinedStrategies.SHOW) return this.render(this.mainTemplate);
    if (strategy === NgxPermissionsPredefinedStrategies.REMOVE) return this.render(undefined);
    const custom = typeof strategy === 'string' ? this.configuration.getStrategy(strategy) : strategy;
    // A misspelt strategy must not show the element to someone who was refused.
    this.render(typeof custom === 'function' || this.allowed ? this.mainTemplate : undefined);
    if (typeof custom !== 'function') throw unknownStrategy(String(strategy));
    custom(this.mainTemplate);
  }
}

// Beside its directive: for one from another file, Angular writes a path into the types that Node cannot resolve.
@NgModule({ declarations: [NgxPermissionsDirective], exports: [NgxPermissionsDirective] })
export class NgxPermissionsModule {
  static forRoot(config: NgxPermissionsModuleConfig = {}): ModuleWithProviders<NgxPermissionsModule> {
    return { ngModule: NgxPermissionsModule, providers: [stores, services(config)] };
  }

  /** Shares the root's stores, except those that `config` isolates. */
  static forChild(config: NgxPermissionsModuleConfig = {}): ModuleWithProviders<NgxPermissionsModule> {
    return { ngModule: NgxPermissionsModule, providers: services(config) };
  }
}
