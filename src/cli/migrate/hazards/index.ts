import { remarkAt } from '../remark.js';
import type { Remark } from '../remark.js';
import { checkCode, checkInjections, checkPageAccess } from './code.js';
import { checkChildren, checkInheritedNames } from './scopes.js';
import { checkStyles } from './styles.js';
import type { Subject } from './subject.js';
import { checkComponent, checkTemplate } from './view.js';

export function findHazards(subject: Omit<Subject, 'block' | 'warn'>): { blockers: Remark[]; warnings: Remark[] } {
  const blockers: Remark[] = [];
  const warnings: Remark[] = [];
  const into =
    (list: Remark[]): Subject['block'] =>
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
