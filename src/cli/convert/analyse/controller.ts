import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { reachesOf } from '../../model/scope-reaches.js';
import type { Reach } from '../../model/scope-reaches.js';
import type { ClassSource } from '../read/view.js';
import { findAccesses } from './accesses.js';
import type { Accesses } from './accesses.js';
import { mixinHooksOf } from './mixin-hooks.js';
import { findOwners } from './owners.js';
import type { Owners } from './owners.js';
import { findReferences } from './references.js';
import type { References } from './references.js';
import { assignmentIn, shapeOf } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';
import { findBaseClass, injectedInto } from './base-class.js';
import type { BaseClass } from './base-class.js';
import { searchesIn } from './page-searches.js';
import { findReturns } from './returns.js';
import type { Returns } from './returns.js';
import { keyOf } from '../../syntax/tree.js';
import { findAdaptations } from './adaptations.js';
import type { Adaptations } from './adaptations.js';
import { dialogOptionsOf } from '../read/dialog-calls.js';
import { shapeWithLinks } from '../read/link-shape.js';
import { findAttributeUses } from './attribute-expressions.js';
import type { AttributeUses } from './attribute-expressions.js';

/** What is known of a view's controller before its template is read. */
export interface ControllerAnalysis {
  source: ClassSource;
  shape: ControllerShape;
  owners: Owners;
  accesses: Accesses;
  references: References;
  adaptations: Adaptations;
  returns: Returns;
  /** Each call that looks for elements of the page. */
  searches: Node[];
  base?: BaseClass;
  /** The lifecycle hooks that other code may put on it. */
  mixinHooks: string[];
  /** Where any code of the app gets hold of some scope from outside. */
  reaches: Reach[];
  /** The options with which any code of the app opens a dialog of UI Bootstrap's. */
  dialogOptions: ReadonlySet<Node>;
  /** For a directive. */
  attributeUses?: AttributeUses;
}

function shapeAndAttributesOf(app: App, { controller, linkCode }: ClassSource): [ControllerShape, AttributeUses?] {
  const shape = linkCode ? shapeWithLinks(app, controller, linkCode) : shapeOf(controller, true);
  if (!shape.linking) return [shape];
  const uses = findAttributeUses(app, shape, shape.linking.code.directive);
  const omitted = new Set([...shape.linking.omitted, ...uses.omitted]);
  const linking = { ...shape.linking, omitted, outerScopes: uses.outerScopes };
  return [{ ...shape, linking, blockers: [...shape.blockers, ...uses.blockers] }, uses];
}

/** A service brings a shape of its own. */
export function analyseController(app: App, source: ClassSource, given?: ControllerShape): ControllerAnalysis {
  const [shape, attributeUses] = given ? [given] : shapeAndAttributesOf(app, source);
  const asWritten = findOwners(shape, source.controllerAs);
  const returns = findReturns(app, shape, asWritten, !!given || source.bindings.length > 0 || !!source.requiredAs);
  // With another object in the controller's place, the alias is a name of the scope like any other.
  const owners = returns.revealing.length ? findOwners(shape, undefined) : asWritten;
  const accesses = findAccesses(shape, owners, source);
  for (const node of returns.revealing) accesses.named.push({ node, on: 'scope', name: source.controllerAs ?? '' });
  const base = given ? undefined : findBaseClass(app, shape, source);
  accesses.escapes.controller ||= !!base;
  accesses.escapes.scope ||= !!base && injectedInto(base).includes('$scope');
  const mixinHooks = accesses.escapes.controller ? mixinHooksOf(app, shape.roots) : [];
  const references = findReferences(shape, owners, accesses);
  const assignments = shape.steps.flatMap((step) => assignmentIn(step) ?? []);
  const memberValueAt = (node: Node): Node | undefined => {
    const key = references.keyAt(node);
    const isTarget = ({ target }: { target: Node }): boolean => references.keyAt(target) === key;
    return typeof key === 'string' ? assignments.find(isTarget)?.value : undefined;
  };
  const adaptations = findAdaptations(app, shape.roots, memberValueAt);
  for (const { target, value } of assignments) {
    // To become a member is not to be handed to the injector.
    if (references.keyAt(target) && keyOf(target) !== 'controller') adaptations.annotations.delete(value);
  }
  return {
    source,
    shape,
    owners,
    accesses,
    references,
    adaptations,
    returns,
    searches: shape.roots.flatMap((root) => searchesIn(app, root)),
    base,
    mixinHooks,
    attributeUses,
    reaches: reachesOf(app),
    dialogOptions: dialogOptionsOf(app),
  };
}
