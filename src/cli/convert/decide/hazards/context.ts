import type { App } from '../../../model/app.js';
import type { ClassPlan } from '../class-plan.js';
import type { FreeVariables } from '../../analyse/free-variables.js';
import type { InheritedNames } from '../../analyse/inherited-names.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import type { TemplateFacts } from '../template/facts.js';

/** A view with its planned screen, and where the checks put what they find. */
export interface HazardContext {
  app: App;
  plan: ClassPlan;
  template: TemplateFacts;
  inherited: InheritedNames;
  freeVariables: FreeVariables;
  sharesBundle: boolean;
  block: Reporter;
  warn: Reporter;
}

/** Enough for the checks that concern any moved code, a service's too. */
export type CodeContext = Omit<HazardContext, 'template' | 'inherited'>;
