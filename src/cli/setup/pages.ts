import path from 'node:path';
import { parse } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { directiveKey } from '../syntax/template/index.js';
import { findFiles, isHtmlFile } from '../workspace/find-files.js';
import type { FileFilters } from '../workspace/find-files.js';
import { readTextFile } from '../workspace/text-file.js';
import type { TextFile } from '../workspace/text-file.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';

export interface Span {
  start: number;
  end: number;
}

export interface ScriptTag extends Span {
  /** With no query. Empty for an inline script. */
  src: string;
  defer: boolean;
}

/** An HTML document that may start the app. */
export interface Page {
  file: string;
  source: TextFile;
  ngApp?: string;
  scripts: ScriptTag[];
  /** The outermost regions that a build tool rewrites or concatenates, such as `<!-- build:js -->`. */
  generated: Span[];
}

function nodesOf(document: Tree.Document): Tree.ChildNode[] {
  const nodes = [...document.childNodes];
  for (const node of nodes) if ('childNodes' in node) for (const child of node.childNodes) nodes.push(child);
  return nodes.sort((a, b) => (a.sourceCodeLocation?.startOffset ?? 0) - (b.sourceCodeLocation?.startOffset ?? 0));
}

export function readPage(file: string, source = readTextFile(file)): Page {
  const page: Page = { file, source, scripts: [], generated: [] };
  const open: number[] = [];
  for (const node of nodesOf(parse(source.text, { sourceCodeLocationInfo: true }))) {
    const { startOffset: start = 0, endOffset: end = 0 } = node.sourceCodeLocation ?? {};
    if ('data' in node) {
      if (/^\s*[\w-]+:(js|css|partials|remove|templates|vendor)\b|^\s*(build|inject(or)?):/.test(node.data))
        open.push(start);
      const opened = /^\s*(end|\/)(build|bower|inject)/.test(node.data) ? open.pop() : undefined;
      if (opened !== undefined && !open.length) page.generated.push({ start: opened, end });
    } else if ('attrs' in node) {
      const attribute = (key: string): string | undefined =>
        node.attrs.find(({ name }) => directiveKey(name) === key)?.value;
      page.ngApp ??= attribute('ngApp');
      if (node.tagName !== 'script' || !/^$|script|module/i.test(attribute('type') ?? '')) continue;
      const src = attribute('src')?.replace(/[?#].*/s, '') ?? '';
      page.scripts.push({ start, end, src, defer: attribute('defer') !== undefined });
    }
  }
  return page;
}

/** Every document of the project, the least deep first. */
export function findPages(root: string, filters: FileFilters): Page[] {
  const depthOf = (file: string): number => file.split('/').length;
  return findFiles(root, filters)
    .files.filter(isHtmlFile)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .flatMap((name) => {
      try {
        const source = readTextFile(path.join(root, name));
        return /<(html|body|!doctype|script)\b|\bng[-:]app\b/i.test(source.text)
          ? [readPage(path.join(root, name), source)]
          : [];
      } catch (error) {
        if (error instanceof UnreadableFile) return [];
        throw error;
      }
    });
}

export const loadsAngularJs = ({ src }: ScriptTag): boolean =>
  /(^|\/)(angular(js)?([-.@]v?\d[\d.]*)?|ionic\.bundle)(\.min)?\.js$|\/angular@[\d.]+$/i.test(src);

export const loadsRouter = ({ src }: ScriptTag): boolean =>
  /(^|\/)(angular-ui-router|ui-router-angularjs)([-.@]v?\d[\d.]*)?(\.min)?\.js$/i.test(src);
