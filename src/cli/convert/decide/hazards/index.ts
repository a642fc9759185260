import { remarkAt } from '../../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { checkCode, checkInjections, checkPageAccess } from './code.js';
import { checkChildren, checkInheritedNames } from './scopes.js';
import { checkStyles } from './styles.js';
import type { Subject } from './subject.js';
import { checkComponent, checkTemplate } from './view.js';

export function findHazards(subject: Omit<Subject, 'block' | 'warn'>): {
  blockers: Diagnostic[];
  warnings: Diagnostic[];
} {
  const blockers: Diagnostic[] = [];
  const warnings: Diagnostic[] = [];
  const into =
    (list: Diagnostic[]): Subject['block'] =>
    (...remark) =>
      void list.push(remarkAt(...remark));
  for (const check of [
    checkTemplate,
    checkComponent,
    checkInjections,
    checkCode,
    checkPageAccess,
    checkInheritedNames,
    checkChildren,
    checkStyles,
  ]) {
    check({ ...subject, block: into(blockers), warn: into(warnings) });
  }
  return { blockers, warnings };
}
