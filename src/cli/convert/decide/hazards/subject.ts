import type { App } from '../../../model/app.js';
import type { ClassPlan } from '../class-plan.js';
import type { Outside } from '../../analyse/free-variables.js';
import type { Inherited } from '../../analyse/inherited-names.js';
import { remarkAt } from '../../../diagnostics/diagnostic.js';
import type { TemplateFacts } from '../template/facts.js';

/** A view with its planned screen, and where the checks put what they find. */
export interface Subject {
  app: App;
  plan: ClassPlan;
  template: TemplateFacts;
  inherited: Inherited;
  outside: Outside;
  sharesBundle: boolean;
  block(...remark: Parameters<typeof remarkAt>): void;
  warn(...remark: Parameters<typeof remarkAt>): void;
}
