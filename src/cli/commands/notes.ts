import { checkApp } from '../check/check-app.js';
import type { App } from '../model/app.js';
import type { MigrationPlan } from '../plan/model.js';
import { planApp } from '../plan/plan-app.js';

/** The plan with what `check` finds, as `plan` writes it and `migrate` refreshes it. */
export const checkedPlanOf = (app: App): MigrationPlan => planApp(app, checkApp(app));
