// The components whose types are worth inferring, each with its template as code.
import path from 'node:path';
import type { AngularCompiler } from '../angular-compiler.js';
import type { Subject } from '../subject.js';
import { templateAsMethod } from './template-code.js';
import type { Component } from './tighten.js';

export function componentsIn(subjects: Subject[], texts: Map<string, string>, angular: AngularCompiler): Component[] {
  return subjects.flatMap(({ files, template, imports = [], isPart = false, bindsHost }) => {
    const html = texts.get(files.template ?? '');
    if (!template || html === undefined || !files.className || bindsHost) return [];
    const typedSelectors = imports.filter(({ from }) => !path.isAbsolute(from)).flatMap((one) => one.selectors ?? []);
    const isOwnPipe = (name: string): boolean =>
      imports.some(({ from, pipe }) => pipe === name && path.isAbsolute(from));
    const method = templateAsMethod(angular, html, { typedSelectors, isOwnPipe });
    return { file: files.component, className: files.className, method, isPart };
  });
}
