import { gzipCost, repeatCost } from './costs.js';
import { variablesOf } from './variables.js';

// In the order of their frequency in code, so that names add no rare symbol to gzip's table.
const letters = [...'etnrosiaculdfphgmvwbykxjqzABCDEFGHIJKLMNOPQRSTUVWXYZ$_'];
// No keyword has two letters and ends in one of these.
const names = [...letters, ...[...'etrlcuABCDEFGH'].flatMap((last) => letters.map((first) => first + last))];

/** A variable with this many rivals lives long, and would keep a common letter from all the functions that use it. */
const MANY_RIVALS = 25;
const rounds = [
  { costOf: repeatCost, tries: 12 },
  { costOf: repeatCost, tries: 12 },
  { costOf: repeatCost, tries: 12 },
  { costOf: gzipCost, tries: 2 },
];

function freeNames({ rivals }) {
  const taken = new Set([...rivals].map(({ name }) => name));
  return names.filter((name) => !taken.has(name));
}

/** Short-lived variables choose first, so that most functions spell theirs alike. */
function assignNames(variables) {
  const byUse = (a, b) => b.offsets.length - a.offsets.length;
  const shortLived = variables.filter(({ rivals }) => rivals.size < MANY_RIVALS);
  const longLived = variables.filter(({ rivals }) => rivals.size >= MANY_RIVALS).sort(byUse);
  for (const variable of variables) variable.name = undefined;
  for (const variable of [...shortLived, ...longLived]) {
    [variable.name] = freeNames(variable);
    if (!variable.name) throw new Error('The build cannot rename variables: it has no name left. Add to `names`.');
  }
}

export function applyEdits(code, edits) {
  const kept = edits.map(({ start, text }, index) => code.slice(edits[index - 1]?.end ?? 0, start) + text);
  return kept.join('') + code.slice(edits.at(-1)?.end ?? 0);
}

/** Gives each one-letter variable in turn the free letter that costs least. */
function refineNames(code, edits, variables) {
  const bytes = Buffer.from(applyEdits(code, edits));
  const positions = new Map(variables.map((variable) => [variable, []]));
  let [position, end] = [0, 0];
  for (const edit of edits) {
    position += Buffer.byteLength(code.slice(end, edit.start));
    positions.get(edit.variable).push(position);
    [position, end] = [position + edit.text.length, edit.end];
  }

  for (const { costOf, tries } of rounds) {
    const respell = costOf(bytes);
    for (const variable of variables.filter(({ name }) => name.length === 1)) {
      const others = freeNames(variable).filter((name) => name.length === 1 && name !== variable.name);
      const choices = [variable.name, ...others.slice(0, tries)];
      const costs = choices.map((letter) => respell(positions.get(variable), letter)());
      variable.name = choices[costs.indexOf(Math.min(...costs))];
      respell(positions.get(variable), variable.name);
    }
  }
}

/** For each variable, which of the script's identifiers refer to it. */
function wiringOf(code) {
  const variables = variablesOf(code);
  const rank = new Map(
    variables
      .flatMap(({ offsets }) => offsets)
      .sort((a, b) => a - b)
      .map((offset, index) => [offset, index]),
  );
  return JSON.stringify(
    variables.map(({ offsets, fixed, name }) => [fixed && name, offsets.map((at) => rank.get(at))]),
  );
}

/** Throws unless every identifier refers to the same variable in both scripts. */
export function expectSameWiring(before, after) {
  if (wiringOf(before) === wiringOf(after)) return;
  throw new Error('The build cannot rename variables: a name would change its meaning. Correct scripts/minify.');
}

/** The edits that give a script's local variables names that gzip well. `refine` takes seconds and saves more. */
export function renamingEdits(code, { refine }) {
  const variables = variablesOf(code).filter(({ fixed }) => !fixed);
  const places = variables
    .flatMap((variable) => variable.offsets.map((start) => ({ variable, start, end: start + variable.name.length })))
    .sort((a, b) => a.start - b.start);
  const edits = () => places.map((place) => ({ ...place, text: place.variable.name }));

  assignNames(variables);
  if (refine) refineNames(code, edits(), variables);
  expectSameWiring(code, applyEdits(code, edits()));
  return edits();
}
