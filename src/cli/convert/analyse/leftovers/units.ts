// The things of an app that can be deleted one by one.
import type { Node } from '@babel/types';
import type { App, Registration, Template, View } from '../../../model/app.js';
import { placeOf, scriptOf } from '../../../syntax/script.js';
import { contains } from '../../../syntax/variables.js';
import type { Place } from '../../../workspace/lines.js';
import { isPage } from '../../read/markup.js';

export interface Unit extends Place {
  /** For messages: `The controller 'Cart'`. */
  label: string;
  registration?: Registration;
  /** An HTML file. */
  template?: Template;
  /** The code that goes with it. The first is what it is defined by. */
  code: Node[];
}

/** The framework or a library may ask for these by a name that the app never writes. */
const isAskedFor = ({ kind, name }: Registration): boolean =>
  /^(decorator|animation)$/.test(kind) ||
  name.startsWith('$') ||
  (/^(value|constant)$/.test(kind) && /(Config|Options)$/.test(name));

function unitOf(registration: Registration): Unit {
  const { kind, name, call, injectable, directive } = registration;
  const given = 'arguments' in call && call.arguments.length > 1 ? call.arguments : [];
  const ownController = directive?.controller?.name ? undefined : directive?.controller?.injectable?.node;
  const code = [
    kind === 'component' && directive?.node,
    injectable?.node,
    directive?.node,
    ownController,
    ...given,
  ].flatMap((node) => node || []);
  return { ...placeOf(code[0] ?? call), label: `The ${kind} '${name}'`, registration, code };
}

export const isWithin = (outer: Node, inner: Node): boolean =>
  contains(outer, inner) && scriptOf(outer) === scriptOf(inner);

export function unitsOf(app: App, finished: View[]): Unit[] {
  const registered = app.registrations.filter((one) => !isAskedFor(one)).map(unitOf);
  const controllers = finished.flatMap(({ controller, node: declaration }) => {
    const node = controller?.injectable?.node;
    const isApart = node && !(declaration && isWithin(declaration, node));
    return isApart && !registered.some(({ code }) => code.includes(node)) ? node : [];
  });
  return [
    ...registered,
    ...[...new Set(controllers)].map((node) => ({ ...placeOf(node), label: 'The controller', code: [node] })),
    ...app.templates
      .filter((template) => template.origin === 'file' && !isPage(template))
      .map((template) => ({
        file: template.file,
        line: 1,
        label: `The template ${template.file}`,
        template,
        code: [],
      })),
  ];
}
