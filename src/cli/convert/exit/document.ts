// The app's HTML document without AngularJS: its content gives way to the root component, and the rest stays in order.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { App } from '../../model/app.js';
import type { Page, Span } from '../../setup/pages.js';
import { directiveKey } from '../../syntax/template/index.js';
import { applyEdits, lineStart } from '../../workspace/edits.js';
import type { Edit } from '../../workspace/edits.js';
import { lineFinder } from '../../workspace/lines.js';
import { slashed } from '../../workspace/paths.js';
import { builtFolderName, projectRootOf } from '../../workspace/project.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { Tie } from '../decide/ties.js';
import { isLegacyFile, isOfAngularJs } from './scripts.js';
import { tie } from '../decide/tie.js';

export interface PlainDocument {
  html: string;
  /** The scripts and style sheets that it loads: their files by their paths on the server. */
  files: Map<string, string>;
  ties: Tie[];
}

const isRemote = (url: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(url);

/** The file behind a local URL, under any folder that a server is likely to serve. */
export function servedFile(app: App, page: Page, url: string): { served: string; file?: string } {
  const name = url.replace(/[?#].*/s, '');
  const root = projectRootOf(app.root);
  const folders = [path.dirname(page.file), app.root, root, path.join(root, 'node_modules')];
  const served = path.posix.join('/', name).slice(1);
  return { served, file: folders.map((folder) => path.join(folder, name)).find(existsSync) };
}

const nodesUnder = (node: Tree.ParentNode): Tree.ChildNode[] =>
  node.childNodes.flatMap((child) => [child, ...('childNodes' in child ? nodesUnder(child) : [])]);

/** `region` becomes the root component, and `controller` is an attribute that went into it. */
export function documentOf(app: App, page: Page, region: Span & { controller?: Span }): PlainDocument {
  const { text } = page.source;
  const lineAt = lineFinder(text);
  const placeAt = (offset: number) => ({ file: slashed(path.relative(app.root, page.file)), line: lineAt(offset) });
  const edits: Edit[] = [{ start: region.start, end: region.end, text: '<app-root></app-root>' }];
  const files = new Map<string, string>();
  const ties: Tie[] = [];
  const isLoadedByTags = page.scripts.some(({ src }) => {
    const { file } = servedFile(app, page, src);
    return !!src && !!file && isLegacyFile(app, slashed(path.relative(app.root, file)));
  });

  function remove({ startOffset: start, endOffset: end }: { startOffset: number; endOffset: number }): void {
    const from = lineStart(text, start);
    const rest = /^[ \t]*\r?\n/.exec(text.slice(end))?.[0];
    const isAlone = rest !== undefined && !text.slice(from, start).trim();
    edits.push(
      isAlone
        ? { start: from, end: end + rest.length, text: '' }
        : { start: text[start - 1] === ' ' ? start - 1 : start, end, text: '' },
    );
  }

  function keeps(url: string, at: number, isScript: boolean): boolean {
    if (isScript && /angular-(locale|i18n)/.test(url)) ties.push(tie('tie-library', placeAt(at), path.basename(url)));
    const isKit = url.includes(`${builtFolderName}/`);
    if (isRemote(url)) return !isScript || !isOfAngularJs(url);
    const { served, file } = servedFile(app, page, url);
    if (isScript && (isKit || isLegacyScript(app, url, file))) return false;
    if (file) files.set(served, file);
    // In an app that is bundled, a script that is not there is the bundle.
    else if (isScript && !isLoadedByTags) return false;
    else ties.push(tie('tie-file', placeAt(at), url));
    return true;
  }

  for (const node of nodesUnder(parse(text, { sourceCodeLocationInfo: true }))) {
    const at = node.sourceCodeLocation;
    if (!at || (region.start <= at.startOffset && at.startOffset < region.end)) continue;
    const isCode = /^(script|style)$/.test(node.parentNode?.nodeName ?? '');
    if ('value' in node && !isCode && node.value.includes('{{'))
      ties.push(tie('tie-page', placeAt(at.startOffset), node.value.trim()));
    if (!('tagName' in node)) continue;
    const valueOf = (name: string): string | undefined => node.attrs.find((one) => one.name === name)?.value;
    const [src, href] = [valueOf('src'), valueOf('href')];
    if (node.tagName === 'script') {
      const code = node.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
      const isKept = src
        ? keeps(src, at.startOffset, true)
        : valueOf('type') !== 'text/ng-template' && !/\bangular\s*\./.test(code);
      if (!isKept) remove(at);
    } else if (node.tagName === 'link' && href && /stylesheet/i.test(valueOf('rel') ?? ''))
      keeps(href, at.startOffset, false);
    if (
      app.registrations.some(
        ({ name, directive }) => name === directiveKey(node.tagName) && directive?.restrict.includes('E'),
      )
    )
      ties.push(tie('tie-page', placeAt(at.startOffset), `<${node.tagName}>`));
    for (const { name, value } of node.attrs) {
      const span = node.sourceCodeLocation?.attrs?.[name];
      const key = directiveKey(name);
      if (!span) continue;
      if (/^ng(App|Cloak|StrictDi|Csp|Jq)$/.test(key) || span.startOffset === region.controller?.start) remove(span);
      else if (
        /^(ng|ui|bp)[A-Z]/.test(key) ||
        value.includes('{{') ||
        app.registrations.some((one) => one.directive && one.name === key)
      )
        ties.push(tie('tie-page', placeAt(span.startOffset), name));
    }
  }
  return { html: applyEdits(text, edits), files, ties };
}

function isLegacyScript(app: App, url: string, file: string | undefined): boolean {
  if (!file) return isOfAngularJs(url);
  const name = slashed(path.relative(app.root, file));
  if (app.scripts.some((script) => script.file === name)) return isLegacyFile(app, name);
  // A library's file, or a bundle.
  return (
    isOfAngularJs(path.basename(url)) ||
    /\bangular\s*\.\s*module\s*\(|\bngMock|\.module\(["']ng["']/.test(readTextFile(file).text)
  );
}
