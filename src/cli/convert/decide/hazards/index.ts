import { reporterInto } from '../../../diagnostics/reporter.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { checkCode, checkInjections, checkPageAccess } from './code.js';
import { checkChildren, checkInheritedNames } from './scopes.js';
import { checkPart } from './part.js';
import { checkStyles } from './styles.js';
import type { HazardContext } from './context.js';
import { checkComponent, checkTemplate } from './view.js';
import { checkStrictMode } from './strict-mode.js';
import { checkLinks } from './links.js';

export function findHazards(context: Omit<HazardContext, 'block' | 'warn'>): {
  blockers: Diagnostic[];
  warnings: Diagnostic[];
} {
  const blockers: Diagnostic[] = [];
  const warnings: Diagnostic[] = [];
  for (const check of [
    checkTemplate,
    checkComponent,
    checkPart,
    checkInjections,
    checkLinks,
    checkCode,
    checkStrictMode,
    checkPageAccess,
    checkInheritedNames,
    checkChildren,
    checkStyles,
  ]) {
    check({ ...context, block: reporterInto(blockers), warn: reporterInto(warnings) });
  }
  return { blockers, warnings };
}
