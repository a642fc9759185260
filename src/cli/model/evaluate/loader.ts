import type * as t from '@babel/types';
import { namesIn } from '../../syntax/scope.js';
import type { Script } from '../../syntax/script.js';
import { parentOf } from '../../syntax/tree.js';
import type { Sources } from '../sources.js';
import { Environment } from './environment.js';
import { evaluate, trace } from './expressions.js';
import type { Linker, Machine } from './machine.js';
import { Globals, read } from './members.js';
import { moduleVariable } from './module-variables.js';
import { namesSetBy } from './names-set.js';
import { execute } from './statements.js';
import { isKnown, Opaque, TemplateRef, Thing } from './values.js';
import type { Slot, Value } from './values.js';

/** The packages whose members are described, under the names of their globals. */
const libraries: Record<string, string> = {
  angular: 'angular',
  lodash: '_',
  'lodash-es': '_',
  underscore: '_',
  jquery: '$',
  angularAMD: 'angularAMD',
};

const nameOf = (node: t.Identifier | t.StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value);

/** Reads each file once, when it is first needed, and joins the files by their imports and their globals. */
export class Loader implements Linker {
  readonly globals = new Globals();
  /** Each script's `module` object. */
  readonly #modules = new Map<Script, Thing>();
  /** The AMD modules that have a name. */
  readonly named = new Map<string, () => Value>();
  #setters?: Map<string, Script[]>;
  #isLoading = true;

  constructor(
    readonly machine: Machine,
    readonly sources: Sources,
  ) {
    machine.linker = this;
    for (const name of ['window', 'self', 'global', 'globalThis']) this.globals.with(name, this.globals);
    for (const [name, path] of Object.entries({ jQuery: '$', lodash: '_' })) machine.alias(name, path);
  }

  loadAll(onEach: () => void): void {
    // RequireJS's `paths` decide what the other scripts' requests mean.
    for (const script of this.sources.scripts)
      if (/\brequire(js)?\s*\.config\(/.test(script.text)) this.moduleOf(script);
    for (const script of this.sources.scripts) {
      this.moduleOf(script);
      onEach();
    }
    this.#isLoading = false;
  }

  moduleOf(script: Script): Thing {
    let module = this.#modules.get(script);
    if (module) return module;
    const { program } = script.ast;
    const exports = program.body.some(({ type }) => /^Export/.test(type))
      ? new Thing().with('__esModule', true)
      : new Thing();
    this.#modules.set(script, (module = new Thing().with('exports', exports)));
    const env = new Environment(program, undefined, {
      machine: this.machine,
      script,
      self: this.globals,
      results: [],
    });
    this.machine.entered.set(program, env);
    this.machine.task(program, () => execute(program.body, env));
    return module;
  }

  /** What `require(request)` gives. */
  require(request: string, env: Environment): Value {
    const named = this.named.get(request);
    if (named) return named();
    const file = this.sources.resolveImport(env.frame.script.file, request);
    if (file && !/\.(json|[cm]?[jt]sx?|es6)$/i.test(file)) return new TemplateRef({ file });
    const script = file && this.sources.scriptAt(file);
    if (script) return this.moduleOf(script).find('exports')?.value;
    if (file || request.startsWith('.')) return new Opaque();
    const [, name = '', member] = /^(lodash(?:-es)?)[./](\w+)$/.exec(request) ?? [request, request];
    const path = Object.hasOwn(libraries, name) ? libraries[name] : `package:${name}`;
    return this.machine.outside(member ? `${path}.${member}` : `${path}`);
  }

  #importName(request: string, name: string, env: Environment): Slot {
    const exports = this.require(request, env);
    if (name === '*' || (name === 'default' && !(exports instanceof Thing && exports.find('__esModule')))) {
      return { value: exports };
    }
    // A name that is missing is one that a cycle of imports has not set yet, or that we could not follow.
    return exports instanceof Thing && isKnown(exports) && !exports.find(name)
      ? { value: new Opaque() }
      : read(exports, name, env);
  }

  imported(specifier: t.Node, env: Environment): Slot {
    const { source } = parentOf(specifier) as t.ImportDeclaration;
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    return this.#importName(
      source.value,
      specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole,
      env,
    );
  }

  link(node: t.Node, env: Environment): void {
    const module = this.moduleOf(env.frame.script);
    const exports = env.namespace ?? module.find('exports')?.value;
    if (!(exports instanceof Thing)) return;
    switch (node.type) {
      case 'ImportDeclaration':
        // An import with names is read when one of them is used, which keeps cycles and long chains out of the way.
        return void (node.specifiers.length || this.require(node.source.value, env));
      case 'TSImportEqualsDeclaration': {
        const target = node.moduleReference;
        const isFile = target.type === 'TSExternalModuleReference';
        return env.assign(node.id.name, {
          value: isFile ? this.require(target.expression.value, env) : evaluate(target, env),
        });
      }
      case 'TSExportAssignment':
        return void module.props.set('exports', trace(node.expression, env));
      case 'ExportDefaultDeclaration': {
        const { declaration } = node;
        const name = 'id' in declaration ? declaration.id?.name : undefined;
        if (name && declaration.type === 'ClassDeclaration') execute([declaration], env);
        const isDeclared = name && declaration.type.endsWith('Declaration');
        return void exports.props.set('default', isDeclared ? env.lookUp(name) : trace(declaration, env));
      }
      case 'ExportAllDeclaration': {
        const source = this.require(node.source.value, env);
        for (const [name, slot] of source instanceof Thing ? source.props : []) {
          if (name !== 'default' && !exports.props.has(name)) exports.props.set(name, slot);
        }
        return;
      }
      case 'ExportNamedDeclaration':
        return this.#exportNames(node, exports, env);
    }
  }

  #exportNames(
    { declaration, specifiers, source, exportKind }: t.ExportNamedDeclaration,
    exports: Thing,
    env: Environment,
  ): void {
    if (exportKind === 'type') return;
    const patterns =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations.map(({ id }) => id)
        : [declaration && 'id' in declaration ? declaration.id : null];
    for (const name of patterns.flatMap((id) => (id ? namesIn(id) : []))) exports.props.set(name, env.lookUp(name));
    for (const specifier of specifiers) {
      const whole = specifier.type === 'ExportDefaultSpecifier' ? 'default' : '*';
      const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : whole;
      exports.props.set(
        nameOf(specifier.exported),
        source ? this.#importName(source.value, local, env) : env.lookUp(local),
      );
    }
  }

  global(name: string, env: Environment): Slot {
    return moduleVariable(name, this, env) ?? this.published(name) ?? { value: this.machine.outside(name) };
  }

  published(name: string): Slot | undefined {
    return this.globals.props.get(name);
  }

  publish(name: string, slot: Slot, env: Environment): void {
    const isPrivate = env.frame.script.ast.program.sourceType === 'module' && !!env.own(name);
    // `var angular = require('angular')` in one script must not hide the library from the others.
    if (!isPrivate && !/^(angular|_|\$|exports|module)$/.test(name)) this.globals.props.set(name, slot);
  }

  /** The page's order of scripts is not known, so one that reads a name waits for those that set it. */
  seek(name: string, env: Environment): boolean {
    if (!this.#isLoading) return false;
    this.#setters ??= namesSetBy(this.sources.scripts);
    const setters = this.#setters.get(name);
    if (!setters || (setters.length > 1 && setters.includes(env.frame.script))) return false;
    this.#setters.delete(name);
    for (const script of setters) this.moduleOf(script);
    return true;
  }
}
