import { isRecord, misuse, tableOf } from '../../common/misuse.js';

/** What each user gets from each state. Every later release must go on reading version 1. */
export interface AccessTable {
  version: number;
  /** By state, then by user: `enters`, `redirected to X`, `refused to X`, `refused` or `fails`. */
  states: Record<string, Record<string, string>>;
}

export const TABLE_VERSION = 1;

function expectTable(table: unknown): asserts table is AccessTable {
  const tried = 'read the access table';
  const { version, states } = isRecord(table) ? table : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > TABLE_VERSION) {
    throw misuse(tried, `it has version ${version}, and this release reads ${TABLE_VERSION}`, 'Upgrade borderpost');
  }
  const [hasRows] = tableOf(tableOf([(cell) => typeof cell === 'string', 'text']));
  if (version !== TABLE_VERSION || !hasRows(states)) {
    throw misuse(tried, 'it is not { version, states }', 'Start from { "version": 1, "states": {} }');
  }
}

const describeRow = (row: Record<string, string>): string =>
  Object.entries(row)
    .map(([user, outcome]) => `${user} ${outcome}`)
    .join(', ');

/** A line for each way in which what was found differs from the committed table. */
export function compareAccess(found: AccessTable, committed: AccessTable): string[] {
  expectTable(found);
  expectTable(committed);
  const [now, before] = [new Map(Object.entries(found.states)), new Map(Object.entries(committed.states))];
  return [...new Set([...now.keys(), ...before.keys()])].sort().flatMap((state) => {
    const [row, old] = [now.get(state), before.get(state)];
    if (!row) return `${state} is in the table, but not in the app`;
    if (!old) return `${state} is new: ${describeRow(row)}`;
    return Object.keys({ ...row, ...old })
      .filter((user) => row[user] !== old[user])
      .map(
        (user) => `${state}, ${user}: the table says '${old[user] ?? 'nothing'}', the app '${row[user] ?? 'nothing'}'`,
      );
  });
}

/** The table as JSON with a line for each state, to be committed. */
export function formatAccess({ version, states }: AccessTable): string {
  const text = JSON.stringify;
  const rows = Object.entries(states).map(([state, row]) => {
    const cells = Object.entries(row).map(([user, outcome]) => `${text(user)}: ${text(outcome)}`);
    return `    ${text(state)}: { ${cells.join(', ')} }`;
  });
  return `{\n  "version": ${version},\n  "states": {\n${rows.join(',\n')}\n  }\n}\n`;
}
