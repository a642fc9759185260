// Writes and checks the services' files, each after those that it injects, so that it is checked against their types.
import path from 'node:path';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import type { OnProgress } from '../../progress.js';
import { isTypeScript } from '../../setup/angular-side.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { UserError } from '../../user-error.js';
import type { FileChange } from '../../workspace/changes.js';
import { lookUpsIn } from '../analyse/look-ups.js';
import { buildOptionsOf } from '../check/build-options.js';
import { createChecker } from '../check/checker.js';
import { checkScreens } from '../check/screens.js';
import type { Subject } from '../check/subject.js';
import type { ServiceDraft } from '../emit/service-draft.js';
import { serviceNamer, serviceSource } from '../emit/service-file.js';
import { Tokens } from '../emit/tokens.js';
import { movedServicesOf } from '../read/moved-services.js';
import type { TokenImport } from '../read/moved-services.js';
import type { ServiceSource } from '../read/services.js';
import { WrittenFiles } from '../update/written-file.js';
import { repointScreens } from './repoint.js';

export interface WrittenService {
  draft: ServiceDraft;
  token: TokenImport;
  text: string;
  /** The names that it still gets from AngularJS. */
  legacy: Set<string>;
  warnings: Diagnostic[];
}

type WrittenParts = Pick<WrittenService, 'draft' | 'token' | 'legacy'>;

export interface GeneratedServices {
  written: Map<ServiceSource, WrittenService>;
  refused: Map<ServiceSource, Diagnostic[]>;
  /** What each name now stands for: the service, or its decorator. */
  moved: Map<string, TokenImport>;
  /** Of the file of legacy tokens, and of the code that earlier runs wrote. */
  changes: FileChange[];
}

/** Each service comes with its drafts, of which the first that passes the checks is taken. */
export async function generateServices(
  app: App,
  side: AngularSide,
  layers: ServiceDraft[][][],
  onProgress: OnProgress,
): Promise<GeneratedServices> {
  const texts = new Map<string, string>();
  const imported = layers.flat(2).flatMap(({ freeVariables }) => freeVariables.imports.map(({ from }) => from));
  const likely = new Set(imported.filter((file) => path.isAbsolute(file) && isTypeScript(file)));
  const checker = createChecker(texts, buildOptionsOf(side), [...likely]);
  const tokens = new Tokens(path.join(path.dirname(side.entry), 'legacy-services.ts'), app, checker);
  const tokenOf = serviceNamer(app.root, side, new Set([...movedServicesOf(app).values()].map(({ name }) => name)));
  const written: GeneratedServices['written'] = new Map();
  const refused: GeneratedServices['refused'] = new Map();
  const moved: GeneratedServices['moved'] = new Map();

  const lookUpsOf = ({ shape, freeVariables }: ServiceDraft): string[] =>
    lookUpsIn(app, [...shape.roots, ...freeVariables.code]).filter((name) => name !== '$injector');

  function write(draft: ServiceDraft, token: TokenImport): Subject & WrittenParts {
    const { source, shape, freeVariables } = draft;
    const legacy = new Set<string>();
    const blockers: Diagnostic[] = [];
    function referTo(injected: string): TokenImport {
      const name = source.kind === 'decorator' && injected === '$delegate' ? source.name : injected;
      const found = moved.get(name) ?? tokens.referTo(name);
      if (found.from === tokens.file) legacy.add(name);
      return found;
    }
    try {
      if (source.kind === 'decorator' && !moved.has(source.name))
        blockers.push(diagnose('decorator-stays', source, source.name));
      else texts.set(token.from, serviceSource(draft, token, referTo, checker));
    } catch (error) {
      blockers.push(diagnose('converter-failed', source, String(error)));
    }
    const code = [...shape.roots, ...freeVariables.code];
    return { files: { component: token.from }, code, view: source, blockers, warnings: [], draft, token, legacy };
  }

  /** Keeps those that pass. */
  async function check(subjects: (Subject & WrittenParts)[]): Promise<void> {
    texts.set(tokens.file, tokens.wholeText());
    if (subjects.length) await checkScreens(subjects, { side, texts, checker }, () => {});
    for (const { draft, token, legacy, warnings } of subjects.filter(({ blockers }) => !blockers.length))
      written.set(draft.source, { draft, token, text: texts.get(token.from) as string, legacy, warnings });
  }

  for (const layer of layers) {
    for (let open = layer; open.length;) {
      onProgress('Moving services', written.size + refused.size, layers.flat().length);
      const tries = open.map(([first, ...others]) => {
        const draft = first as ServiceDraft;
        return {
          others,
          subject: write({ ...draft, lookUps: lookUpsOf(draft).length ? [] : undefined }, tokenOf(draft)),
        };
      });
      await check(tries.map(({ subject }) => subject));
      open = [];
      for (const { others, subject } of tries) {
        const { draft, token, blockers } = subject;
        if (!blockers.length) moved.set(draft.source.name, token);
        else if (others.length) open.push(others);
        else refused.set(draft.source, blockers);
      }
    }
  }
  // What a service looks up late, or a dialog's resolve injects, may have moved after it. Its type does not depend on those.
  const late = [...written.values()]
    .filter(({ draft }) => draft.lookUps ?? draft.freeVariables.dialogs.opened.some(({ injected }) => injected.length))
    .map(({ draft, token }) => write({ ...draft, lookUps: draft.lookUps && lookUpsOf(draft) }, token));
  await check(late);
  const [fault] = late.flatMap(({ blockers }) => blockers);
  if (fault) throw new UserError('move the services', `${fault.file}:${fault.line}: ${fault.message}`, fault.remedy);

  const ofTokens = await tokens.change(new Set([...written.values()].flatMap((one) => [...one.legacy])));
  const files = new WrittenFiles(ofTokens ? [ofTokens] : []);
  repointScreens(files, tokens.file, moved);
  return { written, refused, moved, changes: files.changes };
}
