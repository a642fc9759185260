import { callWithUnknowns } from '../evaluate/functions.js';
import { Machine } from '../evaluate/machine.js';
import type { CallSite, Slot } from '../evaluate/values.js';
import type { Gaps } from '../gaps.js';
import { closureIn } from './annotations.js';
import { Injector } from './injector.js';
import { Records } from './records.js';
import type { RegistrationRecord } from './records.js';

type Phase = 'provider' | 'config' | 'run';

/** Follows an app's start in AngularJS's order: providers, config blocks, run blocks, and then what they left for later. */
export class StartUp {
  readonly machine = new Machine();
  readonly injector = new Injector(this.machine);
  readonly records = new Records();
  readonly #waiting: Record<Phase, (() => void)[]> = { provider: [], config: [], run: [] };

  constructor(readonly gaps: Gaps) {}

  register(record: RegistrationRecord): void {
    this.records.registrations.push(record);
    this.injector.add(record);
    if (record.kind === 'provider') this.#waiting.provider.push(() => this.injector.get(`${record.name}Provider`));
  }

  addBlock(phase: 'config' | 'run', recipe: Slot, { node }: CallSite): void {
    const { machine } = this;
    const isDoubtful = machine.doubt > 0;
    this.records.blocks.push({ role: `${phase} block`, recipe });
    this.#waiting[phase].push(() => {
      const code = closureIn(recipe.value)?.code;
      if (code) machine.task(code, () => this.injector.invoke(recipe.value), isDoubtful);
      else this.gaps.add('registration', node, `The function of this ${phase} block could not be found.`);
    });
  }

  /** Follows all that is waiting. */
  settle(): void {
    const { machine } = this;
    for (;;) {
      const jobs = Object.values(this.#waiting).find(({ length }) => length);
      if (jobs) for (const job of jobs.splice(0)) job();
      else if (!machine.callbacks.length) return;
      else {
        for (const { callback, steps } of machine.callbacks.splice(0)) {
          machine.task(
            callback.code,
            () => callWithUnknowns(callback, { node: callback.code, env: callback.env }),
            true,
            steps,
          );
        }
      }
    }
  }
}
