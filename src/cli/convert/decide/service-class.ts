// Plans a service as a class, with the planner that controllers have.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { ownThisIn, returnsIn } from '../../syntax/functions.js';
import { isIdentifierName } from '../../syntax/names.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import { accessOn, contains, placed, usesOf } from '../../syntax/variables.js';
import { analyseController } from '../analyse/controller.js';
import type { ControllerAnalysis } from '../analyse/controller.js';
import { keyFor } from '../analyse/references.js';
import type { MemberKey } from '../analyse/references.js';
import { noUses, uncalledNamesOf, usesOfService } from '../analyse/service-uses.js';
import type { ServiceUses } from '../analyse/service-uses.js';
import { shapeOf } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';
import { objectShapeOf } from '../read/service-shape.js';
import { classSourceOf, isInterceptor } from '../read/services.js';
import type { ServiceSource } from '../read/services.js';
import { membersOf, planClass } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import type { Exposure } from './exposure.js';
import type { TemplateUse } from './template/facts.js';

/** Whether its own code hands the instance on, or picks a member by a computed name. */
function handsItselfOn({ shape, owners }: ControllerAnalysis): boolean {
  let found = false;
  for (const step of shape.steps.filter((one) => !owners.declarations.has(one))) {
    walk(step, (node) => {
      if (unwrap(node) !== node || !owners.ownerOf(node)) return;
      const [, parent] = placed(node);
      const isKept = /^(ReturnStatement|VariableDeclarator)$/.test(parent.type);
      const isReceiver = 'callee' in parent && /^(bind|call|apply)$/.test(keyOf(parent.callee) ?? '');
      found ||= !isKept && !isReceiver && keyOf(accessOn(node) ?? parent) === undefined;
    });
  }
  return found;
}

function exposureOf(app: App, analysis: ControllerAnalysis, outside: ServiceUses, isOpen: boolean): Exposure {
  const { shape, accesses } = analysis;
  const own = [...shape.definitions, ...shape.parameters.flatMap((one) => (one.isProperty ? one.binding : []))];
  // What only other code puts on it needs a member too, or a private one might take its name.
  const mayInherit = shape.roots.some((root) => 'superClass' in root && root.superClass);
  const others = [...outside.names].filter(
    (name) => isIdentifierName(name) && !(name in Object.prototype) && !mayInherit,
  );
  const all = [...[...own, ...accesses.named].map(({ name }) => name), ...others];
  const names = new Map(all.map((name) => [keyFor('controller', name), { on: 'controller' as const, name }]));

  function usesOfKey(key: MemberKey): TemplateUse[] {
    const member = names.get(key);
    if (!member) return [];
    const { name } = member;
    const kind = outside.assigned.has(name) ? 'write' : uncalledNamesOf(app).has(name) ? 'read' : 'call';
    return kind === 'call' && !outside.names.has(name) ? [] : [{ ...member, kind, path: [], line: 0, inIsland: true }];
  }
  return { names, open: { controller: isOpen, scope: false }, scopeName: undefined, usesOf: usesOfKey };
}

/** A factory's `this` is of use only if it is what the factory gives. */
function makesThis({ kind }: ServiceSource, { shape, owners }: ControllerAnalysis): boolean {
  const [code] = shape.roots as [Node];
  if (!isFunctionNode(code)) return true;
  if (code.type === 'ArrowFunctionExpression') return false;
  const results = returnsIn(code.body).flatMap(({ argument }) => argument ?? []);
  return results.every((result) => owners.ownerOf(result)) && (kind === 'service' || results.length > 0);
}

/** Gives nothing where a class would not be the same object: for a function, a `$resource`, or plain data. */
export function planServiceClass(app: App, source: ServiceSource): ClassPlan | undefined {
  if (!source.injectable || !/^(service|factory|interceptor)$/.test(source.kind)) return undefined;
  const classSource = classSourceOf(app, source);
  const asWritten = analyseController(app, classSource, { ...shapeOf(source.injectable), isService: true });
  const objectShape = objectShapeOf(asWritten.shape);
  if (!objectShape && !makesThis(source, asWritten)) return undefined;
  const analysis = objectShape ? analyseController(app, classSource, objectShape) : asWritten;

  const outside = usesOfService(app, source.name);
  const isUsedWhole = outside.isUsedWhole || handsItselfOn(analysis);
  const { ownName, roots } = analysis.shape;
  const [code] = roots as [Node];
  // A closure's variables become members, which code that takes the object as a whole would see.
  if (isFunctionNode(code) && isUsedWhole) return undefined;
  if (objectShape && ownName && usesOf(ownName).some((use) => contains(code, use))) return undefined;

  const plan = planClass(analysis, exposureOf(app, analysis, outside, isUsedWhole || isInterceptor(app, source)));
  const members = membersOf(plan);
  const isMethodLost = (step: Node): boolean => step.type === 'ObjectMethod' && !members.some(({ fn }) => fn === step);
  if (analysis.shape.steps.some(isMethodLost) || plan.taken.has('ngOnDestroy')) return undefined;
  // After `vm.save = store.save`, its `this` was the controller, and an arrow function's would be the service.
  const takesOtherThis = ({ kind, name, fn }: ClassMember): boolean =>
    kind === 'function' && outside.read.has(name) && !!fn && !!ownThisIn(fn);
  if (members.some(takesOtherThis)) return undefined;
  return objectShape && !members.some(({ fn }) => fn) ? undefined : plan;
}

/** Code that moves as it is has no members but what `inlined` injects, and is checked as any class's is. */
export function planAsWritten(app: App, source: ServiceSource, roots: Node[], inlined?: ControllerShape): ClassPlan {
  const shape = { ...shapeOf(undefined), roots, setup: inlined?.setup, parameters: inlined?.parameters ?? [] };
  const analysis = analyseController(app, classSourceOf(app, source), shape);
  return { ...planClass(analysis, exposureOf(app, analysis, noUses(), false)), steps: roots };
}
