// Writes the inputs and outputs of a part, and what gives them the timing of AngularJS's bindings.
import { claimName, pascalCase, quoted } from '../../../syntax/names.js';
import { membersOf } from '../../decide/class-plan.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { hasOnChanges, startsBindings } from '../../decide/lifecycle.js';
import { isSignal, isTwoWay } from '../../decide/member-traits.js';
import { isAssigned } from '../../decide/part-interface.js';
import { runtimeModule } from '../../lower/lowering.js';

type Use = (name: string, from: string) => string;

/** A user's template is checked against the type of an input, which AngularJS never did. So that is `any`. */
export function declareBinding(plan: ClassPlan, member: ClassMember, use: Use): string {
  const core = (name: string): string => use(name, '@angular/core');
  const { name, source = name, binding } = member;
  const alias = source === name ? '' : `{ alias: ${quoted(source)} }`;
  if (binding?.event)
    return `readonly ${name} = ${core('output')}${binding.event === 'bare' ? '' : '<any>'}(${alias});`;
  if (isSignal(plan, member)) return `readonly ${name} = ${core('input')}<any>(${alias && `undefined, ${alias}`});`;
  if (binding?.isInherited && binding.mode === '<' && isAssigned(plan, member)) {
    const setter = claimName(new Set(plan.taken), `inherited${pascalCase(name)}`);
    const body = `${use('inherit', runtimeModule)}(this, ${quoted(name)}, value);`;
    return `${name}: any;\n@${core('Input')}(${quoted(source)}) set ${setter}(value: any) {\n${body}\n}`;
  }
  const doesNothing = binding?.mode === '&' && !binding.isOptional ? ' = () => undefined' : '';
  const input = `@${core('Input')}(${alias}) ${name}: any${doesNothing};`;
  if (!isTwoWay(plan, member)) return input;
  const output = `@${core('Output')}(${alias && quoted(`${source}Change`)})`;
  return `${input}\n${output} readonly ${name}Change = new ${core('EventEmitter')}<any>();`;
}

export interface BindingTiming {
  field: string;
  /** `ngOnChanges`, if there is an input to follow. */
  method?: string;
  /** What `ngOnInit` does after the set-up and before the hook. */
  start: string;
}

/** `taken` has the names of the class. */
export function declareTiming(plan: ClassPlan, taken: Set<string>, use: Use): BindingTiming | undefined {
  const { part } = plan.controller.source;
  const modes = membersOf(plan).flatMap((member) => {
    const { mode, on, isOptional } = member.binding ?? {};
    const isTold = hasOnChanges(plan) && on !== 'scope' && (mode === '<' || mode === '@');
    const written = isTwoWay(plan, member) ? '=' : isTold && (mode === '<' && isOptional ? '<?' : mode);
    return written ? `${member.name}: '${written}'` : [];
  });
  if (!part || (!modes.length && !startsBindings(plan))) return undefined;
  const name = claimName(taken, 'bindings');
  const required = Object.entries(part.required).map(([member, entry]) => `${quoted(member)}: ${quoted(entry)}`);
  const given = ['this', ...[modes, ...(required.length ? [required] : [])].map((list) => `{ ${list.join(', ')} }`)];
  return {
    field: `private readonly ${name} = ${use('injectBindings', runtimeModule)}(${given.join(', ')});`,
    method: modes.length
      ? `ngOnChanges(changes: ${use('type SimpleChanges', '@angular/core').replace('type ', '')}): void {\nthis.${name}.update(changes);\n}`
      : undefined,
    start: startsBindings(plan) ? `this.${name}.start();` : '',
  };
}
