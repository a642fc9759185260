import type { Kit } from '../../angularjs/kit.js';
import { evaluate } from '../../permits/evaluate.js';
import type { Outcome } from '../../permits/evaluate.js';
import { isName, misuse } from '../../common/misuse.js';
import type { Question } from '../../permits/permits.js';
import type { Rule } from '../../permits/rule.js';
import { nativeNames } from '../native-names.js';
import type { StatePermits } from './types.js';
import type { Vault } from './vault.js';

/** The service `bpJudge`: the evaluator, with ngAA's meaning of a name. */
export type Judge = (rule: Rule, question?: Question) => Outcome;

/** Only one key counts. What cannot be read is reported, and refuses. */
export function toRule({ host }: Kit, { withOnly, withAll, withAny }: StatePermits): Rule {
  const list: unknown = withOnly ? [withOnly] : withAll || withAny;
  if (Array.isArray(list) && list.every(isName)) return withOnly || withAll ? { all: list } : { any: list };
  const remedy = "Give 'withOnly' a name, or 'withAll' or 'withAny' a list of names";
  host.report(misuse("read 'permits'", 'they name nothing', remedy));
  return { any: [] };
}

export function createJudge({ gate, session }: Kit, vault: Vault): Judge {
  const { root } = gate.realms;

  /** The session also holds the profile's roles and reads `*` as a wildcard. ngAA does neither. */
  function isNative(name: string): boolean {
    const { defined, held } = nativeNames(gate.realms);
    return defined.has(name) || (held.has(name) && !session.user?.roles?.includes(name));
  }

  return (rule, question = { params: { ...gate.router.globals.params }, state: gate.router.globals.current }) => {
    const signedIn = vault.sync();
    const listed = vault.profile()?.['permissions'];
    return evaluate(rule, {
      name(name) {
        if (Array.isArray(listed) && listed.includes(name)) return undefined;
        return isNative(name) ? root.judge(name, question) : { reason: 'not-held', name };
      },
      signedIn: () => (signedIn ? undefined : { reason: 'signed-out' }),
    });
  };
}
