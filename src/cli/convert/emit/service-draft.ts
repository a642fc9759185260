import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Adaptations } from '../analyse/adaptations.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import type { ProviderSettings } from '../analyse/provider-settings.js';
import type { ClassPlan } from '../decide/class-plan.js';
import type { FilterInjections } from '../decide/filter-injections.js';
import type { ControllerShape } from '../read/controller-shape.js';
import type { ServiceSource } from '../read/services.js';

/**
 * One way to write a service. Beside a `class`, there are tokens: for a `value`, with the factory's `body` as the
 * token's own, or with a `call` of the function or class as it was written.
 */
export type ServiceForm = 'class' | 'value' | 'body' | 'call';

export interface ServiceDraft {
  source: ServiceSource;
  form: ServiceForm;
  shape: ControllerShape;
  /** That of a token has no members but what it injects. */
  plan: ClassPlan;
  adaptations: Adaptations;
  freeVariables: FreeVariables;
  filters: FilterInjections;
  /** If it asks `$injector` only for names that are written out: those of them whose tokens are settled. */
  lookUps?: string[];
  settings?: ProviderSettings;
  /** What it injects and that does its work by being made, so that it matters even if it is not used. */
  activeServices: string[];
  blockers: Diagnostic[];
  warnings: Diagnostic[];
}
