// What moved code loads through AMD or through a loader, and how its new file gets the same.
import path from 'node:path';
import type { Node } from '@babel/types';
import { claimName, memberName, quoted } from '../../syntax/names.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { walk } from '../../syntax/tree.js';
import { isCall, isCalled, isVariable, placed, usesOf } from '../../syntax/variables.js';
import { amdRequestOf, isRequire, moduleIdOf, runsRequireJs } from './amd.js';
import type { FreeVariables } from './free-variables.js';
import { importedMarkup, wholeRequire } from './imported-markup.js';
import type { ImportedMarkup } from './imported-markup.js';
import { checkRequest, resolveRequest } from './requests.js';
import type { RequestContext, Substitute } from './requests.js';

type Found = Pick<FreeVariables, 'imports' | 'globals' | 'names'>;

export class LoadedModules {
  /** The variables that hold each file's text or URL. */
  private readonly markup = new Map<string, string>();

  constructor(
    private readonly context: RequestContext,
    private readonly found: Found,
  ) {}

  /** A name that nothing in the code's file has. */
  private freeName(at: Node, preferred: string): string {
    const taken = new Set(this.found.names);
    walk(scriptOf(at).ast.program, (node) => void (isVariable(node) && taken.add(node.name)));
    const name = claimName(taken, preferred);
    this.found.names.add(name);
    return name;
  }

  private importMarkup({ file, url }: ImportedMarkup, name: string, at: Node): void {
    const { imports, globals, names } = this.found;
    const text = url ? this.freeName(at, `${name}Html`) : name;
    imports.push({ name: text, imported: 'default', from: file, isType: false });
    if (!url) return;
    const helper = 'cachedTemplate';
    if (!names.has(helper)) imports.push({ name: helper, imported: helper, from: 'borderpost/angular', isType: false });
    names.add(helper);
    globals.push({ name, path: `${helper}(${quoted(url)}, ${text})` });
  }

  /** Says whether the variable is an HTML file's, and the new file now has it. */
  takeMarkup(binding: Binding, request: string): boolean {
    const { app, sharesBundle } = this.context;
    const markup = sharesBundle ? undefined : importedMarkup(app, request, usesOf(binding));
    if (markup) this.importMarkup(markup, binding.name, binding.declaration);
    return !!markup;
  }

  /** The page's own RequireJS has the one instance of the module, which may be the app's own or one with additions. */
  private fromPage(at: Node, request: string): string | undefined {
    const { app, block } = this.context;
    if (request === 'angular') return 'angular';
    if (!runsRequireJs(app) || this.context.sharesBundle) return undefined;
    const id = moduleIdOf(app, scriptOf(at).file, request);
    if (!id) block('module-name-unknown', at, request);
    return `requirejs(${quoted(id ?? request)})`;
  }

  /** Says whether the parameter is one of an AMD module, and the new file now has it. */
  takeParameter(binding: Binding, use: Node): boolean {
    const { name } = binding;
    const request = amdRequestOf(binding);
    if (!request) return false;
    if (request === 'require') return true;
    if (this.takeMarkup(binding, request)) return true;
    const code = this.fromPage(use, request);
    if (code && code !== name) this.found.globals.push({ name, path: code });
    if (code) return true;
    checkRequest(this.context, use, request, name);
    const from = resolveRequest(this.context.app, use, request);
    this.found.imports.push({ name, imported: 'module', from, isType: false });
    return true;
  }

  private substituteFor(call: Node, request: string): [Node, Substitute] | undefined {
    const { app, sharesBundle } = this.context;
    const whole = wholeRequire(call);
    const markup = sharesBundle ? undefined : importedMarkup(app, request, [whole]);
    if (!markup) {
      const code = this.fromPage(call, request);
      return code ? [call, { code }] : undefined;
    }
    const key = `${markup.file}?${markup.url}`;
    if (!this.markup.has(key)) {
      const words = path.basename(markup.file).replace(/(\.tpl)?\.html?$/, ' template');
      this.markup.set(key, this.freeName(call, memberName(words)));
      this.importMarkup(markup, this.markup.get(key) as string, call);
    }
    return [whole, { code: this.markup.get(key) as string }];
  }

  /** For the calls of `require()` in the code. */
  substitutesIn(code: readonly Node[]): Map<Node, Substitute> {
    const { app, sharesBundle, block } = this.context;
    const substitutes = new Map<Node, Substitute>();
    for (const root of code) {
      walk(root, (node) => {
        const [request] = isCall(node) && isRequire(node.callee) ? node.arguments : [];
        const substitute = request?.type === 'StringLiteral' && this.substituteFor(node, request.value);
        if (substitute) return !substitutes.set(...substitute);
        if (!isVariable(node) || !isRequire(node)) return;
        // The new file's own `require` is a bundler's, which knows only what is written out.
        const isOfPage = runsRequireJs(app) && !sharesBundle;
        if (isOfPage && isCalled(node) && !this.hasRelativeRequest(node)) substitutes.set(node, { code: 'requirejs' });
        else if (node.name !== 'require' || isOfPage) block('variable-of-wrapper', node, node.name);
      });
    }
    return substitutes;
  }

  private hasRelativeRequest(callee: Node): boolean {
    const [, call] = placed(callee);
    let found = false;
    for (const request of isCall(call) ? call.arguments.slice(0, 1) : [])
      walk(request, (node) => void (found ||= node.type === 'StringLiteral' && node.value.startsWith('.')));
    return found;
  }
}
