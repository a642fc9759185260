import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { reporterInto } from '../../../diagnostics/reporter.js';
import { checkCode } from './code.js';
import type { CodeContext } from './context.js';
import { checkStrictMode } from './strict-mode.js';

export function findServiceHazards(context: Omit<CodeContext, 'block' | 'warn'>): {
  blockers: Diagnostic[];
  warnings: Diagnostic[];
} {
  const blockers: Diagnostic[] = [];
  const warnings: Diagnostic[] = [];
  for (const check of [checkCode, checkStrictMode])
    check({ ...context, block: reporterInto(blockers), warn: reporterInto(warnings) });
  return { blockers, warnings };
}
