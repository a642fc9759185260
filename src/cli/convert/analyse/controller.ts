import type { App } from '../../model/app.js';
import { reachesOf } from '../../model/scope-reaches.js';
import type { Reach } from '../../model/scope-reaches.js';
import type { ViewSource } from '../read/view.js';
import { findAccesses } from './accesses.js';
import type { Accesses } from './accesses.js';
import { mixinHooksOf } from './mixin-hooks.js';
import { findOwners } from './owners.js';
import type { Owners } from './owners.js';
import { findReferences } from './references.js';
import type { References } from './references.js';
import { shapeOf } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';

/** What is known of a view's controller before its template is read. */
export interface ControllerAnalysis {
  source: ViewSource;
  shape: ControllerShape;
  owners: Owners;
  accesses: Accesses;
  references: References;
  /** The lifecycle hooks that other code may put on it. */
  mixinHooks: string[];
  /** Where any code of the app gets hold of some scope from outside. */
  reaches: Reach[];
}

export function analyseController(app: App, source: ViewSource): ControllerAnalysis {
  const shape = shapeOf(source.controller);
  const owners = findOwners(shape, source.controllerAs);
  const accesses = findAccesses(shape, owners, source);
  const mixinHooks = accesses.escapes.controller ? mixinHooksOf(app, shape.roots) : [];
  const references = findReferences(shape, owners, accesses);
  return { source, shape, owners, accesses, references, mixinHooks, reaches: reachesOf(app) };
}
