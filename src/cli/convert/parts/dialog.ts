// The twin of what `$uibModal.open` shows. It is made as a screen is, and its resolves are its inputs.
import path from 'node:path';
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { keyOf, parentOf } from '../../syntax/tree.js';
import { dottedNameOf } from '../../syntax/variables.js';
import { keyFor } from '../analyse/references.js';
import { isSetFirst } from '../decide/exposure.js';
import { draftScreen } from '../draft.js';
import type { ScreenDraft } from '../emit/screen-draft.js';
import { hostingOfScreen, screenSource } from '../emit/screen-file.js';
import type { Twin } from '../libraries/twin.js';
import { shapeOf } from '../read/controller-shape.js';
import { dialogCallsOf } from '../read/dialog-calls.js';
import type { DialogCall } from '../read/dialog-calls.js';
import { readDialog } from '../read/dialog.js';
import type { ClassSource, ComponentBinding } from '../read/view.js';
import type { PartKind } from './part-kind.js';

/** The name of the nearest function around the call, as in `vm.rename = function () {}`. */
function openerNameOf(node: Node): string | undefined {
  const parent = parentOf(node);
  if (!parent || !isFunctionNode(node)) return parent && openerNameOf(parent);
  const target = parent.type === 'AssignmentExpression' ? parent.left : parent;
  const id = parent.type === 'VariableDeclarator' ? parent.id : 'id' in node ? node.id : undefined;
  return (id && dottedNameOf(id)) ?? keyOf(node) ?? keyOf(target) ?? openerNameOf(parent);
}

/** `LabelDialogController` and `label-modal.tpl.html` both give `label`. */
function stemOf({ dialog: { componentName, controller, template, call } }: DialogCall): string {
  const file = template?.origin === 'file' ? path.posix.basename(template.file) : undefined;
  const name =
    componentName ??
    controller?.name ??
    file?.replace(/(\.(tpl|tmpl|template))?\.\w+$/, '') ??
    shapeOf(controller?.injectable).ownName?.name ??
    openerNameOf(call) ??
    'inline';
  return name.replace(/(?<=.)(Ctrl|Controller)$/i, '').replace(/(?<=.)[._-]?(Dialog|Modal)(Instance)?$/i, '');
}

/** With `bindToController`, whatever is read from the controller before it is set comes from the scope. */
function boundNamesOf({ plan: { controller }, template }: ScreenDraft<ClassSource>): ComponentBinding[] {
  const used = [...controller.accesses.named, ...template.uses].filter(({ on }) => on === 'controller');
  const isOwn = (name: string): boolean =>
    /^\$(?!close$|dismiss$)/.test(name) ||
    !!controller.owners.heldIn('controller', name) ||
    [
      ...controller.shape.definitions,
      ...controller.shape.parameters.flatMap((one) => (one.isProperty ? one.binding : [])),
    ].some((one) => one.name === name) ||
    isSetFirst(controller, keyFor('controller', name));
  return [...new Set(used.map(({ name }) => name))]
    .filter((name) => !isOwn(name))
    .map((name) => ({ name, attribute: name, mode: '<', isResolved: false }));
}

export const dialogKind: PartKind = ({ usedAs, name }, context) => {
  const { app, sharesBundle, twinOf } = context;
  const calls = usedAs === 'dialog' ? [...dialogCallsOf(app).values()].filter((one) => typeof one !== 'string') : [];
  const call = calls.find((one) => one.name === name);
  if (!call) return undefined;
  const { template, controller } = call.dialog;
  const place = template?.origin === 'file' ? template : call.dialog;
  const head = { kind: 'dialog', place };
  const source = readDialog(app, call);
  if ('message' in source) return { ...head, blockers: [source] };

  const files = context.filesBeside(place.file, stemOf(call), 'dialog');
  const twin: Twin = { className: files.className, from: files.component, isComponent: true, bindings: [] };
  context.promise(() => twin);
  const first = draftScreen(app, source, sharesBundle, { twinOf });
  const bindings = call.bindsToController ? boundNamesOf(first) : [];
  const draft = bindings.length ? draftScreen(app, { ...source, bindings }, sharesBundle, { twinOf }) : first;
  const { plan, freeVariables, warnings, ties } = draft;
  const hasOtherOpener = calls.some(
    (one) => one !== call && one.dialog.controller?.injectable === controller?.injectable,
  );
  const blockers = [
    ...draft.blockers,
    ...bindings.flatMap((one) =>
      call.dialog.resolves.some((resolve) => resolve.name === one.name)
        ? diagnose('dialog-name-twice', call.dialog, one.name)
        : [],
    ),
    ...(hasOtherOpener ? freeVariables.state : []).map((one) =>
      diagnose('part-keeps-state', one.declaration, one.name, 'another call'),
    ),
  ];
  if (blockers.length) return { ...head, blockers };
  return {
    ...head,
    ...{ twin, files, freeVariables, warnings, ties },
    view: { source: source.template, template: draft.template },
    code: plan.controller.shape.roots,
    injects: plan.controller.shape.parameters.flatMap(({ injected }) => injected ?? []),
    print: ({ tokens, types, isCircular }) =>
      screenSource(draft, files, tokens, types, { ...hostingOfScreen(draft, files), isCircular }),
  };
};
