// Points the tokens that earlier screens inject at the services that have moved since. Each keeps its type.
import { existsSync } from 'node:fs';
import type { Node } from '@babel/types';
import { dottedNameOf } from '../../syntax/variables.js';
import { UserError } from '../../user-error.js';
import type { TokenImport } from '../read/moved-services.js';
import type { WrittenFiles } from '../update/written-file.js';
import { WrittenModule } from '../update/written-module.js';

function tokenCallIn({ nodes }: WrittenModule, service: string): Extract<Node, { type: 'CallExpression' }> | undefined {
  return nodes
    .filter((node) => node.type === 'CallExpression')
    .find(({ callee, arguments: [name] }) => {
      return dottedNameOf(callee) === 'legacyToken' && name?.type === 'StringLiteral' && name.value === service;
    });
}

function repoint(module: WrittenModule, service: string, { name, from }: TokenImport): void {
  if (!tokenCallIn(module, service)) return;
  const [type, inject] = ['InjectionToken', 'inject'].map((one) => module.addImport(one, '@angular/core'));
  const token = module.addImport(name, from);
  const call = tokenCallIn(module, service)!;
  const given = `${call.typeParameters ? module.textOf(call.typeParameters) : '<unknown>'}(${module.textOf(call.arguments[0]!)}`;
  // The two files may import each other, so the service is named only when it is asked for.
  module.replace(call, `new ${type}${given}, { factory: () => ${inject}(${token}) as never })`);
}

export function repointScreens(files: WrittenFiles, file: string, moved: ReadonlyMap<string, TokenImport>): void {
  if (!existsSync(file)) return;
  const fault = files.attempt(() => {
    const module = new WrittenModule(files.open(file));
    for (const [service, token] of moved) repoint(module, service, token);
    module.removeImportIfUnused('legacyToken', 'borderpost/angular');
  });
  if (fault) throw new UserError(`change ${file}`, fault.message, fault.remedy);
}
