import { reporterInto } from '../../../diagnostics/reporter.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { checkBaseClass } from './base-class.js';
import { checkCode, checkInjections } from './code.js';
import { checkPageAccess } from './page.js';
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
    checkBaseClass,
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
