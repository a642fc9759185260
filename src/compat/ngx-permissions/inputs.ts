import { Directive, EventEmitter, Input, Output, TemplateRef, ViewContainerRef, inject } from '@angular/core';
import type { Names } from './answers.js';
import type { StrategyFunction } from './types.js';

export type Template = TemplateRef<unknown> | null | undefined;
export type StrategyInput = string | StrategyFunction | null | undefined;

/** What the directive and its two test stubs take and give. */
@Directive()
export abstract class PermissionsInputs {
  @Input() ngxPermissionsOnly: Names;
  @Input() ngxPermissionsOnlyThen: Template;
  @Input() ngxPermissionsOnlyElse: Template;
  @Input() ngxPermissionsOnlyAuthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsOnlyUnauthorisedStrategy: StrategyInput;

  @Input() ngxPermissionsExcept: Names;
  @Input() ngxPermissionsExceptThen: Template;
  @Input() ngxPermissionsExceptElse: Template;
  @Input() ngxPermissionsExceptAuthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsExceptUnauthorisedStrategy: StrategyInput;

  @Input() ngxPermissionsThen: Template;
  @Input() ngxPermissionsElse: Template;
  @Input() ngxPermissionsAuthorisedStrategy: StrategyInput;
  @Input() ngxPermissionsUnauthorisedStrategy: StrategyInput;

  @Output() permissionsAuthorized = new EventEmitter();
  @Output() permissionsUnauthorized = new EventEmitter();

  private readonly container = inject(ViewContainerRef);
  protected readonly mainTemplate = inject<TemplateRef<unknown>>(TemplateRef);

  /** The template for a pass that no one list decided. */
  protected get anyThen(): Template {
    return this.ngxPermissionsOnlyThen || this.ngxPermissionsExceptThen || this.ngxPermissionsThen || this.mainTemplate;
  }

  protected render(template: Template): void {
    this.container.clear();
    if (template) this.container.createEmbeddedView(template);
  }
}
