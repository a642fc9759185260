// Prints the options of a call that opens a dialog's twin.
import path from 'node:path';
import type { Node } from '@babel/types';
import { canBeArrow } from '../../syntax/functions.js';
import { isIdentifierName, quoted } from '../../syntax/names.js';
import { keyOf } from '../../syntax/tree.js';
import { requestFor } from '../../workspace/paths.js';
import type { InjectedResolve, OpenedDialog } from '../analyse/opened-dialogs.js';
import type { TokenImport } from '../read/moved-services.js';
import { withComments } from './class/comments.js';
import { printArrow, printFunction } from './class/print-parts.js';
import type { Print } from './class/print-parts.js';

export interface DialogPrinting {
  /** The token for a service that a resolve injects. */
  referTo(service: string): TokenImport;
  /** Each dialog is fetched when it is first opened, and not with the file. */
  defersDialogs?: boolean;
}

interface Opener extends DialogPrinting {
  file: string;
  use(name: string, from: string): string;
  print: Print;
}

/** What the injector would have given becomes the default of each parameter. */
function printResolve({ property, services, fn }: InjectedResolve, { use, referTo, print }: Opener): string {
  function injection(index: number): string {
    const { name, from } = referTo(services[index] as string);
    return `${use('inject', '@angular/core')}(${use(name, from)})`;
  }
  const key = keyOf(property) as string;
  const start = `${isIdentifierName(key) ? key : quoted(key)}: `;
  if (!fn) return `${start}() => ${injection(0)}`;
  const withDefault: Print = (node) => {
    const index = fn.params.findIndex((one) => one === node);
    return index < 0 ? print(node) : `${print(node)} = ${injection(index)}`;
  };
  return start + (canBeArrow(fn) ? printArrow(fn, withDefault) : printFunction(fn, withDefault));
}

function printComponent({ twin: { className, from } }: OpenedDialog, { file, use, defersDialogs }: Opener): string {
  if (!defersDialogs) return `component: ${from === file ? className : use(className, from)}`;
  return `loadComponent: () => import(${quoted(requestFor(path.dirname(file), from).replace(/\.ts$/, ''))})`;
}

const objectOf = (entries: string[]): string => `{\n${entries.join('\n')}\n}`;

/** For the call's options and its resolves. It gives nothing for any other node. */
export function printDialogOptions(node: Node, dialogs: OpenedDialog[], opener: Opener): string | undefined {
  const dialog = dialogs.find(
    ({ options, resolves, injected }) => node === options || (node === resolves && injected.length),
  );
  if (!dialog || node.type !== 'ObjectExpression') return undefined;
  const entries = node.properties
    .filter((one) => !dialog.replaced.includes(one))
    .map((one) => {
      const resolve = dialog.injected.find(({ property }) => property === one);
      return withComments(one, `${resolve ? printResolve(resolve, opener) : opener.print(one)},`);
    });
  return objectOf(node === dialog.options ? [`${printComponent(dialog, opener)},`, ...entries] : entries);
}
