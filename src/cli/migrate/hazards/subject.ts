import type { App } from '../../scan/model.js';
import type { Plan } from '../controller/members.js';
import type { Outside } from '../controller/outside.js';
import type { Inherited } from '../inherited.js';
import { remarkAt } from '../remark.js';
import type { ConvertedTemplate } from '../template/contract.js';

/** A view with its planned screen, and where the checks put what they find. */
export interface Subject {
  app: App;
  plan: Plan;
  template: ConvertedTemplate;
  inherited: Inherited;
  outside: Outside;
  sharesBundle: boolean;
  block(...remark: Parameters<typeof remarkAt>): void;
  warn(...remark: Parameters<typeof remarkAt>): void;
}
