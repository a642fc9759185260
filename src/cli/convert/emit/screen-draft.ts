import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import type { ClassPlan } from '../decide/class-plan.js';
import type { FilterInjections } from '../decide/filter-injections.js';
import type { Tie } from '../decide/ties.js';
import type { ClassSource, ViewSource } from '../read/view.js';
import type { ConvertedTemplate } from './template/template.js';

export interface ScreenDraft<Source extends ClassSource = ViewSource> {
  source: Source;
  plan: ClassPlan;
  template: ConvertedTemplate;
  scopeName: string;
  freeVariables: FreeVariables;
  filters: FilterInjections;
  sharesBundle: boolean;
  blockers: Diagnostic[];
  warnings: Diagnostic[];
  ties: Tie[];
}

/** Stands for the file of the islands until it has a name. */
export const islandsPath = './islands';
