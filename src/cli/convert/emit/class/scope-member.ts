// Writes how a class comes by the names of its scope, and offers its own to those further in.
import { quoted } from '../../../syntax/names.js';
import type { ClassPlan } from '../../decide/class-plan.js';
import { sharedNames } from '../../decide/member-traits.js';
import { needsLegacyScope } from '../../decide/scope-uses.js';
import type { TemplateFacts } from '../../decide/template/facts.js';
import { runtimeModule } from '../../lower/lowering.js';
import type { HelperMembers } from './helper-members.js';

type Template = Pick<TemplateFacts, 'uses' | 'islands'>;

/** The arguments that say what others must find of the class on its scope. */
function sharingOf(plan: ClassPlan, { uses, islands }: Template, isHeld: boolean): string {
  const { aliases } = plan.controller.owners;
  const isAliased =
    plan.exposure.open.scope ||
    uses.some(({ on, name, inIsland }) => inIsland && (on === 'controller' || aliases.includes(name)));
  const list = (names: string[]): string => `[${names.map(quoted).join(', ')}]`;
  const shared = sharedNames(plan);
  const keys = [
    ...(isAliased && aliases[0] ? [`as: ${aliases.length > 1 ? list(aliases) : quoted(aliases[0])}`] : []),
    ...(shared.length ? [`share: ${list(shared)}`] : []),
  ];
  const { component, part, requiredAs } = plan.controller.source;
  if (requiredAs) keys.push(`requiredAs: ${quoted(requiredAs)}`);
  if (component && !part && (keys.length || islands.length || isHeld)) keys.push('isolate: true');
  return keys.length ? `this, { ${keys.join(', ')} }` : '';
}

/** A field if the class reads names from its scope, and else at most a statement for its constructor. Ask it last. */
export function declareScope(
  plan: ClassPlan,
  template: Template,
  members: HelperMembers,
): { field?: string; statement?: string } {
  const { owners } = plan.controller;
  const isInTemplate = template.uses.some(({ on, name, inIsland }) =>
    on === 'scope'
      ? !inIsland && !plan.members.has(`scope.${name}`) && !owners.heldIn(on, name)
      : !!owners.heldIn(on, name),
  );
  const isHeld = isInTemplate || members.usesScope || !!plan.exposure.scopeName;
  const sharing = sharingOf(plan, template, isHeld);
  const isLegacy = template.islands.length > 0 || needsLegacyScope(plan, template.uses);
  const call = (free: string): string => `${members.use(isLegacy ? 'injectScope' : free, runtimeModule)}(${sharing})`;
  if (!isHeld) return sharing ? { statement: `${call('shareNames')};` } : {};
  return {
    field: `${isInTemplate ? 'protected' : 'private'} readonly ${members.scope()} = ${call('injectInherited')};`,
  };
}
