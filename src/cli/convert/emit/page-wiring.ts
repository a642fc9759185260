// Joins the converted page to the app. Its legacy markup stays where it is, to show if Angular cannot be loaded.
import type { Module } from '../../model/app.js';
import { isTypeScript } from '../../setup/angular-side.js';
import { chainedTo, quoteOf } from '../../setup/module-edits.js';
import { scriptOf } from '../../syntax/script.js';
import { applyEdits, indentAt, indentUnit, insert } from '../../workspace/edits.js';
import type { PageRegion } from '../read/page.js';

export const pageDirective = 'bpPage';
/** The name under which the Angular side exports the page. */
export const pageExport = 'page';

/** The page's text, with the region wrapped. An `ng-controller` that has become the class moves inside, with it. */
export function withPageElement(text: string, { start, end, controller }: PageRegion): string {
  const attribute = controller && text.slice(controller.start, controller.end);
  const gap = `\n${indentAt(text, start)}`;
  const [open, close] = attribute ? [`<div ${attribute} style="display: contents">`, '</div>'] : ['', ''];
  const wrapped = insert(text, [
    { at: start, text: `<bp-page>${open}${gap}` },
    { at: end, text: `${gap}${close}</bp-page>` },
  ]);
  if (!controller) return wrapped;
  return applyEdits(wrapped, [
    { start: text.slice(0, controller.start).trimEnd().length, end: controller.end, text: '' },
  ]);
}

/** The text of the module's file, with the directive that shows the page. */
export function withPageDirective({ call }: Module): string {
  const { text, file } = scriptOf(call);
  const typed = (...names: string[]): string =>
    names.map((name) => (isTypeScript(file) ? `${name}: any` : name)).join(', ');
  const lines = [
    `.directive('${pageDirective}', ['bpAngular', '$log', '$transitions', function (${typed('bpAngular', '$log', '$transitions')}) {`,
    `\tfunction link(${typed('scope', 'element', '_attrs', '_controller', 'transclude')}) {`,
    `\t\tfunction showLegacy(${typed('error')}) {`,
    '\t\t\t$log.error(error);',
    `\t\t\ttransclude(scope, function (${typed('content')}) { element.append(content); });`,
    '\t\t}',
    "\t\telement.css('display', 'contents');",
    `\t\t${isTypeScript(file) ? 'const' : 'var'} shown = bpAngular.start().then(function () { bpAngular.service('${pageExport}').show(scope, element); }, showLegacy);`,
    '\t\t// The first move waits, so that the page is there to hear of it.',
    '\t\tshown.finally($transitions.onBefore({}, function () { return shown; }, { priority: 10000 }));',
    '\t}',
    "\treturn { restrict: 'E', transclude: true, link: link };",
    '}])',
  ];
  const styled = lines.map((line) => line.replaceAll('\t', indentUnit(text)).replaceAll("'", quoteOf(text)));
  return insert(text, chainedTo(text, call, styled));
}
