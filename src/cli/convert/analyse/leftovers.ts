// What the app has no more use for once some views are gone.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App, Directive, Registration, State, Template, View } from '../../model/app.js';
import { byText } from '../../workspace/lines.js';
import { parseCode, scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { closest, walk } from '../../syntax/tree.js';
import { contains, dottedNameOf, isCall } from '../../syntax/variables.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { UnreadableFile } from '../../workspace/unreadable-file.js';

export interface Leftovers {
  /** Files that can be deleted whole, with the imports and script tags that load them. */
  files: string[];
  /** What is left over in files that hold other things too. */
  parts: Diagnostic[];
}

const ownerOfTemplate = (view: View): View | Directive => view.component ?? view;

/** Whether a string anywhere in the code, outside the given nodes, passes the test. */
function isNamedInCode(app: App, word: string, except: Node[]): boolean {
  let found = false;
  for (const script of app.scripts.filter(({ text }) => text.includes(word))) {
    const own = except.filter((node) => scriptOf(node) === script);
    walk(script.ast.program, (node) => {
      if (node.type === 'ImportDeclaration' || own.includes(node)) return false;
      found ||= node.type === 'StringLiteral' && node.value.split(/[\s/]/).includes(word);
    });
  }
  return found;
}

const stemOf = (file: string): string => path.posix.parse(file).name;

/** By the file's name alone, as the folder of the text is not known. */
function importsFile(text: string, file: string): boolean {
  if (!text.includes(stemOf(file))) return false;
  let found = false;
  try {
    walk(parseCode('screen.ts', text).program, (node) => {
      const request =
        'source' in node ? node.source : isCall(node) && isLoader(node.callee) ? node.arguments[0] : undefined;
      if (request?.type !== 'StringLiteral') return;
      found ||= [path.posix.basename(request.value), stemOf(request.value)].includes(stemOf(file));
    });
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return true;
  }
  return found;
}

const isLoader = (callee: Node): boolean => callee.type === 'Import' || dottedNameOf(callee) === 'require';

export function findLeftovers(app: App, finished: View[], angularTexts: string[]): Leftovers {
  const staying = app.states
    .flatMap(({ views, modals }: State) => [...views, ...modals])
    .filter((view) => !finished.includes(view));
  const goneKeys = (parts: (View | Directive)[]): Node[] =>
    parts.flatMap(({ keys }) => [...keys.values()].map(({ node }) => node));
  const namesIn = ({ call }: Registration): Node[] => ('arguments' in call ? call.arguments.slice(0, 1) : []);
  const isInMarkup = (name: string, kind: 'directives' | 'controllers'): boolean =>
    app.templates.some((template) => template[kind].some((use) => use.name === name));

  const components = app.registrations.filter(
    (one) =>
      finished.some(({ component }) => component && component === one.directive) &&
      !staying.some(({ component }) => component === one.directive) &&
      !isInMarkup(one.name, 'directives'),
  );
  const gone = [
    ...finished.filter((view) => !view.component),
    ...components.flatMap(({ directive }) => directive ?? []),
  ];
  const kept = [
    ...staying.map(ownerOfTemplate),
    ...app.registrations.flatMap((one) => (components.includes(one) ? [] : (one.directive ?? []))),
  ];

  const isTemplateKept = (template: Template): boolean =>
    kept.some((one) => one.template?.file === template.file) ||
    app.templates.some(({ includes }) => includes.some((include) => include.template?.file === template.file)) ||
    isNamedInCode(app, template.file.split('/').at(-1) ?? '', goneKeys([...gone, ...kept]));
  const templates = gone.flatMap(({ template }) =>
    template?.origin === 'file' && !isTemplateKept(template) ? template.file : [],
  );

  const controllers = gone.flatMap(({ controller }) => {
    const { injectable, name } = controller ?? {};
    const registration = app.registrations.find(
      (one) => one.kind === 'controller' && one.injectable?.node === injectable?.node,
    );
    const registered = name ?? registration?.name;
    const isNamed =
      registered &&
      (isInMarkup(registered, 'controllers') ||
        isNamedInCode(app, registered, [...goneKeys(gone), ...(registration ? namesIn(registration) : [])]));
    const isKept = kept.some((one) => one.controller?.injectable?.node === injectable?.node);
    return injectable && !isKept && !isNamed
      ? [
          {
            node: injectable.node as Node,
            label: `The controller${registered ? ` '${registered}'` : ''}`,
            registration,
          },
        ]
      : [];
  });
  const dead = [
    ...controllers,
    ...components.flatMap((one) =>
      one.directive?.node
        ? [{ node: one.directive.node as Node, label: `The component '${one.name}'`, registration: one }]
        : [],
    ),
  ].filter(
    ({ node }) =>
      !finished.some((view) => view.node && scriptOf(view.node) === scriptOf(node) && contains(view.node, node)),
  );

  /** It declares, registers and exports nothing but what is dead, and no screen imports it. */
  function holdsNothingElse(script: Script): boolean {
    const here = dead.filter(({ node }) => scriptOf(node) === script);
    const isDead = (node: Node): boolean => here.some((one) => contains(one.node, node) || contains(node, one.node));
    const others = [
      ...[...app.states, ...app.modules].filter(({ file }) => file === script.file),
      ...app.registrations.filter(
        (one) => one.file === script.file && !dead.some(({ registration }) => registration === one),
      ),
      ...app.injectables.filter(
        ({ node }) =>
          scriptOf(node) === script &&
          !isDead(node) &&
          !closest(node, (above): above is Node => here.some((one) => one.node === above)),
      ),
      ...script.ast.program.body.filter(
        (node) => node.type === 'ExportNamedDeclaration' && node.declaration && !isDead(node),
      ),
    ];
    return !others.length && !angularTexts.some((text) => importsFile(text, script.file));
  }

  const scripts = [...new Set(dead.map(({ node }) => scriptOf(node)))].filter(holdsNothingElse);
  const parts = dead.flatMap(({ node, label, registration }) => {
    const isWhole = scripts.includes(scriptOf(node));
    const isRegisteredApart = registration && registration.file !== scriptOf(node).file;
    return [
      ...(isWhole ? [] : [diagnose('leftover-unused', node, label)]),
      ...(isRegisteredApart ? [diagnose('leftover-registered', registration, label)] : []),
    ];
  });
  return { files: [...new Set([...templates, ...scripts.map(({ file }) => file)])].sort(byText), parts };
}
