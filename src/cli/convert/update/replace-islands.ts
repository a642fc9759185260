// Replaces the islands of some parts, in the components that earlier runs wrote.
import { diagnose, withoutRepeats } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { AngularCompiler } from '../check/angular-compiler.js';
import { parseModule } from '../check/syntax.js';
import { hostIn, templateChecker } from '../check/template.js';
import { runtimeModule } from '../lower/lowering.js';
import type { TemplateApp } from '../read/template-app.js';
import { convertIsland, exposedBy } from './island-fragment.js';
import type { IslandHost } from './island-fragment.js';
import { spliceIsland, tidyUp } from './island-splice.js';
import { isConvertedIn, mayBeIn } from './wanted-part.js';
import type { WantedPart } from './wanted-part.js';
import { WrittenComponent } from './written-component.js';
import { UnsafeEdit } from './written-file.js';
import type { WrittenFiles } from './written-file.js';
import { WrittenIslands, islandsExport } from './written-islands.js';
import { WrittenScope } from './written-scope.js';
import { WrittenTemplate } from './written-template.js';

export interface UpdatedComponent {
  /** Its class's file, as an absolute path. */
  file: string;
  /** How many islands, or uses of a legacy filter, have given way to a twin. */
  replaced: number;
  /** Why others have not. */
  blockers: Diagnostic[];
  warnings: Diagnostic[];
}

export interface Replacing {
  angular: AngularCompiler;
  files: WrittenFiles;
  /** Its `twinOf` gives only the twins that are written, or are being written. */
  app: TemplateApp;
  parts: WantedPart[];
}

class ComponentUpdate {
  readonly result: UpdatedComponent;
  /** Those of the twins that have been put in. */
  private readonly selectors: string[] = [];

  constructor(
    file: string,
    private readonly run: Replacing,
  ) {
    this.result = { file, replaced: 0, blockers: [], warnings: [] };
  }

  private get component(): WrittenComponent {
    return new WrittenComponent(this.run.files.open(this.result.file));
  }

  private get islands(): WrittenIslands | undefined {
    const file = this.component.fileOf(islandsExport);
    return file ? new WrittenIslands(this.run.files.open(file)) : undefined;
  }

  private templateOf(component: WrittenComponent): WrittenTemplate {
    const { angular, files } = this.run;
    return new WrittenTemplate(angular, files.open(component.templateFile), exposedBy(component).get(islandsExport));
  }

  private hostOf(islands: WrittenIslands): IslandHost {
    const { component } = this;
    return { component, islands, scope: new WrittenScope(component), template: this.templateOf(component) };
  }

  private attempt(task: () => void): void {
    const blocker = this.run.files.attempt(task);
    if (blocker) this.result.blockers.push(blocker);
  }

  update(): UpdatedComponent {
    this.attempt(() => this.replaceIslands());
    this.attempt(() => this.replaceFilters());
    return { ...this.result, blockers: withoutRepeats(this.result.blockers) };
  }

  private replaceIslands(): void {
    const { islands } = this;
    const isWanted = (name: string): boolean =>
      this.run.parts.some((part) => mayBeIn(part, islands?.markupOf(name) ?? islands?.sourceOf(name) ?? ''));
    const names = islands?.names.filter(isWanted) ?? [];
    if (!islands || !names.length) return;
    const { template } = this.hostOf(islands);
    // A twin may need the twin around it, and an island in a slot the variables of the one around it.
    const placed = template.islands.map(({ name }) => name);
    for (const name of new Set(placed.filter((one) => names.includes(one))))
      this.attempt(() => this.replace(name, islands));
    for (const name of names.filter((one) => template.islandNames.has(one) && !placed.includes(one))) {
      const reason = `the template does not bind ${name} as it was written`;
      this.result.blockers.push(diagnose('island-not-replaced', template.source.placeAt(0), reason));
    }
  }

  /** A maintainer may have copied an island's element, so it may have several places. */
  private replace(name: string, islands: WrittenIslands): void {
    const faultsBefore = this.faults().length;
    const warnings: Diagnostic[] = [];
    let count = 0;
    for (; ; count++) {
      const host = this.hostOf(islands);
      const island = host.template.islands.find((one) => one.name === name);
      if (!island) break;
      const markup = islands.markupOf(name);
      if (markup === undefined) throw host.template.refusalAt(island, 'its markup is computed');
      const fragment = convertIsland(island, markup, host, this.run.app);
      const { facts } = fragment.decision;
      if (fragment.lowered && !this.run.parts.some((part) => isConvertedIn(part, fragment))) {
        // That an include shows some other template is no fault.
        if (this.run.parts.every((part) => part.usedAs === 'include' || !mayBeIn(part, markup))) return;
        throw host.template.refusalAt(island, facts.islands[0]?.message ?? 'the twin does not fit there');
      }
      const place = host.template.source.placeAt(island.start);
      warnings.push(...facts.warnings.map((one) => ({ ...one, ...place })));
      spliceIsland(island, fragment, host);
      this.selectors.push(...(fragment.lowered?.imports.flatMap(({ selectors }) => selectors ?? []) ?? []));
    }
    tidyUp([name], this.hostOf(islands));
    const faults = this.faults();
    if (faults.length > faultsBefore) throw new UnsafeEdit(faults.at(-1) as Diagnostic);
    this.result.replaced += count;
    this.result.warnings.push(...warnings);
  }

  /** What Angular would refuse. A maintainer's own components count too, since they are not known here. */
  private faults(): Diagnostic[] {
    const { component } = this;
    const template = this.run.files.open(component.templateFile);
    const module = parseModule(component.source.text);
    if ('reason' in module) throw component.source.unreadableAt(module.at, module.reason);
    const host = { ...hostIn(module, component.declaration.id?.name ?? ''), selectors: this.selectors };
    return templateChecker(this.run.angular)(template.text, host).map(({ reason, at }) =>
      diagnose('island-not-replaced', template.placeAt(at), `the template would not compile: ${reason}`),
    );
  }

  private replaceFilters(): void {
    const { component } = this;
    const wanted = this.run.parts.filter(({ twin }) => twin?.pipe);
    if (!wanted.length || !component.localNameOf('BpFilter', runtimeModule)) return;
    let count = 0;
    for (const { name, twin } of wanted) {
      const template = this.templateOf(component);
      const uses = template.filters.filter((use) => use.name === name);
      if (!twin?.pipe || !uses.length) continue;
      template.source.edit(uses.map(({ start, end }) => ({ start, end, text: twin.pipe as string })));
      component.declare('imports', twin.className, twin.from);
      count += uses.length;
    }
    if (count && !this.templateOf(component).selectors.has('bpFilter')) component.undeclare('BpFilter', runtimeModule);
    this.result.replaced += count;
  }
}

/** `components` are absolute paths. Those that have nothing of the parts are left out of the result. */
export function replaceIslands(components: string[], run: Replacing): UpdatedComponent[] {
  return components
    .map((file) => new ComponentUpdate(file, run).update())
    .filter(({ replaced, blockers }) => replaced || blockers.length);
}
