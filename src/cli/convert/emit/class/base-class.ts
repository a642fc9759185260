// Writes how the screen inherits from the controller's base class.
import type { Node } from '@babel/types';
import { argumentsMember } from '../../analyse/base-class.js';
import type { ClassWriter } from './member.js';
import { printerWith } from './print.js';
import type { PrintOptions } from './print.js';

export interface Inheritance {
  /** Each is empty where the class needs none. */
  heritage: string;
  superCall: string;
  afterClass: string;
  argumentsField: string;
}

/** The class has no members before `super()`, so each argument is injected in place. */
export function writeInheritance(
  writer: ClassWriter,
  className: string,
  requestAt: PrintOptions['requestAt'],
): Inheritance {
  const { shape, base, source, adaptations } = writer.plan.controller;
  const none = { heritage: '', superCall: '', afterClass: '', argumentsField: '' };
  if (!base) return none;

  function valueOf(injected = ''): string {
    const injectScope = (): string => writer.use('injectScope', 'borderpost/angular');
    if (injected === '$scope')
      return `${injectScope()}(${source.component && !source.part ? 'undefined, { isolate: true }' : ''})`;
    return !source.component && source.resolves.has(injected)
      ? `${injectScope()}().$resolve.${injected}`
      : `${writer.core('inject')}(${writer.tokenFor(injected)})`;
  }
  const rewrite = (node: Node): string | undefined =>
    base.parameters.has(node) ? valueOf(base.parameters.get(node)?.injected) : undefined;
  const print = printerWith({ adaptations, requestAt, rewrite });

  const argumentsField = base.applied
    ? `private readonly ${argumentsMember}: any = [${base.passedOn?.map(valueOf).join(', ')}];`
    : '';
  if (!shape.base) return { ...none, argumentsField };
  const name = print(shape.base.name);
  if (!shape.base.isClass)
    return {
      ...none,
      argumentsField,
      afterClass: `\n\nObject.setPrototypeOf(${className}.prototype, ${name}.prototype);`,
    };
  const given = base.passedOn?.map(valueOf) ?? shape.base.call?.arguments.map(print) ?? [];
  // The base class was not written for a check of the templates that use it.
  return { ...none, heritage: `extends (${name} as any) `, superCall: `super(${given.join(', ')});` };
}
