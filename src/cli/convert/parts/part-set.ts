// The verdicts on an app's parts. Each is reached when a template first asks, and before that template is decided.
import { diagnose, withoutRepeats } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import type { AngularSide } from '../../setup/angular-side.js';
import type { Tie } from '../decide/ties.js';
import { partNamer } from '../emit/naming.js';
import type { ConvertedTemplate } from '../emit/template/template.js';
import { noTwins } from '../libraries/twin.js';
import type { PartName, Twin, TwinLookup } from '../libraries/twin.js';
import { islandsAmong, writtenSideOf } from '../ties/written.js';
import { mappedTwinOf, mappingsOf } from '../read/mappings.js';
import { successorTwinOf } from '../read/successors.js';
import { partKinds } from './kinds.js';
import type { PartContext, PartDraft, RefusedPart } from './part-kind.js';
import { readRecord } from './record.js';
import type { WrittenPart } from './record.js';

export interface ConvertedPart extends WrittenPart {
  /** Its own, without those of the parts in it. */
  islands: Diagnostic[];
  /** Its own too. */
  ties: Tie[];
  /** The files of the parts in it. */
  uses: string[];
  /** Missing if an earlier run wrote it. */
  draft?: PartDraft;
  /** All that its template asked for. */
  asked: PartName[];
}

export type Part = ConvertedPart | (PartName & RefusedPart);

export const isConverted = (part: Part | undefined): part is ConvertedPart => !!part && 'twin' in part;

const keyOf = ({ usedAs, name }: PartName): string => `${usedAs} ${name}`;

/** A template's islands as they are reported. */
export const islandsOf = ({ islands }: ConvertedTemplate, own: string): Diagnostic[] =>
  islands.map(({ code, file = own, line, message, remedy }) => ({ code, file, line, message, remedy }));

export const importsOf = ({ imports }: ConvertedTemplate): string[] => imports.map(({ from }) => from);

/** A later run or a maintainer may have edited a twin since it was written. */
function asItIsNow(app: App, part: WrittenPart, twins: ReadonlySet<string>): ConvertedPart {
  const side = writtenSideOf(app);
  const ties = side.tiesOf([part.twin.from], twins);
  const uses = side.codeIn(part.twin.from).imports.filter((file) => twins.has(file));
  return { ...part, islands: islandsAmong(ties), ties, uses, asked: [] };
}

/** Of a part that is being drafted. It has `promised` once something inside it has asked for it. */
interface Progress {
  twinOf?: () => Twin;
  promised?: Twin;
}

export class PartSet {
  /** In the order in which they were settled. `undefined` is for a name that is no part of the app's. */
  private readonly verdicts = new Map<string, Part | undefined>();
  private readonly withdrawn = new Map<string, Part>();
  private readonly underWay = new Map<string, Progress>();
  private readonly written: Map<string, ConvertedPart>;
  private readonly name: ReturnType<typeof partNamer>;

  /** Without `isEnabled`, nothing has a twin. */
  constructor(
    private readonly app: App,
    private readonly side: AngularSide,
    private readonly isEnabled = true,
    /** Answers before the app's own parts are asked. */
    private readonly given?: TwinLookup,
  ) {
    // A wrong mapping ends the run here, where a draft would take it for a fault of the converter's.
    mappingsOf(app);
    const written = isEnabled ? readRecord(side) : [];
    const twins = new Set(written.map(({ twin }) => twin.from));
    this.written = new Map(written.map((part) => [keyOf(part), asItIsNow(app, part, twins)]));
    this.name = partNamer(app.root, side, new Set(written.map(({ twin }) => twin.className)));
  }

  /** It adds what it is asked for to `asked`. */
  lookup(asked: PartName[] = []): TwinLookup {
    if (!this.isEnabled) return noTwins;
    return (name) => {
      const ready = this.readyTwinOf(name);
      if (ready) return ready;
      const underWay = this.underWay.get(keyOf(name));
      if (underWay) return (underWay.promised ??= underWay.twinOf?.());
      asked.push(name);
      const part = this.verdictOn(name);
      return isConverted(part) ? part.twin : undefined;
    };
  }

  /** A twin that needs no writing. */
  readyTwinOf(name: PartName): Twin | undefined {
    return this.given?.(name) ?? mappedTwinOf(this.app, name) ?? successorTwinOf(this.app, name);
  }

  verdictOn(name: PartName): Part | undefined {
    if (this.readyTwinOf(name)) return undefined;
    const key = keyOf(name);
    const settled = this.written.get(key) ?? this.withdrawn.get(key);
    if (settled) return settled;
    if (!this.verdicts.has(key)) this.verdicts.set(key, this.judge(name));
    return this.verdicts.get(key);
  }

  /** The parts in these files, and those in them at any depth. */
  reachedFrom(files: string[]): ConvertedPart[] {
    const all = [...this.written.values(), ...this.verdicts.values()].filter(isConverted);
    const byFile = new Map(all.map((part) => [part.twin.from, part]));
    const reached = new Set(files);
    for (const file of reached) for (const next of byFile.get(file)?.uses ?? []) reached.add(next);
    return [...reached].flatMap((file) => byFile.get(file) ?? []);
  }

  /** Takes a twin back. Whatever was drafted with it has to be drafted again. */
  withdraw({ usedAs, name, kind, draft }: ConvertedPart, blockers: Diagnostic[]): void {
    if (draft) this.withdrawn.set(keyOf({ usedAs, name }), { usedAs, name, kind, place: draft.place, blockers });
    this.verdicts.clear();
  }

  private judge(name: PartName): Part | undefined {
    const key = keyOf(name);
    const progress: Progress = {};
    const asked: PartName[] = [];
    const before = this.verdicts.size;
    this.underWay.set(key, progress);
    const found = this.draft(name, {
      app: this.app,
      sharesBundle: this.side.sharesBundle,
      twinOf: this.lookup(asked),
      filesBeside: (legacyFile, wanted, suffix = 'part') => this.name(key, legacyFile, wanted, suffix),
      promise: (twinOf) => ((progress.twinOf = twinOf), () => progress.promised),
    });
    this.underWay.delete(key);
    if (!found) return undefined;
    if ('blockers' in found) {
      const refused = { ...name, ...found, blockers: withoutRepeats(found.blockers) };
      if (!progress.promised) return refused;
      // The parts inside it counted on the promise.
      for (const inner of [...this.verdicts.keys()].slice(before)) this.verdicts.delete(inner);
      this.withdrawn.set(key, refused);
      return refused;
    }
    const { kind, place, twin, view, files } = found;
    const isPartFile = (file: string): boolean => file !== files.component && this.isPartFile(file);
    return {
      ...name,
      kind,
      place,
      twin,
      islands: view ? islandsOf(view.template, view.source.file) : [],
      ties: found.ties,
      elements: view?.template.elements ?? { angular: 0, all: 0 },
      uses: (view ? importsOf(view.template) : (found.imports ?? [])).filter(isPartFile),
      draft: found,
      asked,
    };
  }

  private isPartFile(file: string): boolean {
    const promised = [...this.underWay.values()].some((one) => one.promised?.from === file);
    return promised || this.reachedFrom([file]).length > 0;
  }

  /** A fault in one part must cost its users no more than an island. */
  private draft(name: PartName, context: PartContext): PartDraft | RefusedPart | undefined {
    try {
      for (const kind of partKinds) {
        const found = kind(name, context);
        if (found) return found;
      }
      return undefined;
    } catch (error) {
      const place = this.app.registrations.find((one) => one.name === name.name) ?? { file: name.name, line: 1 };
      return { kind: name.usedAs, place, blockers: [diagnose('converter-failed', place, String(error))] };
    }
  }
}
