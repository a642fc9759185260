// What means nothing to AngularJS must mean nothing to the converter. SEED=7 tries other words.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import fc from 'fast-check';
import { migrateSamples } from './support/migrate.js';
import { samples as allSamples } from './support/samples.js';
import { movesServices } from './support/services.js';
import { reformatMarkup, reformatScript } from './support/variants/reformat.js';
import { renameLocals } from './support/variants/rename.js';
import { rewordMarkup, rewordScript } from './support/variants/reword.js';
import { isScript } from './support/variants/script.js';
import { tokensOf, withNamesOf, withoutAliases } from './support/variants/tokens.js';

// A service keeps its locals' names, and those rightly decide what a private member or an import is called.
const samples = allSamples.filter(({ walk }) => !movesServices(walk));

const seed = Number(process.env.SEED ?? 1);

const codeLikeProse = [
  'scope.',
  '$scope.total',
  '$parent.',
  '$emit(',
  'this.',
  '.length',
  '$element',
  '$index',
  'ng-transclude',
  'ui-view',
];
const misleadingNames = ['scope', '$scope', 'vm', 'element', '$element', 'attrs', 'title', 'inject'];

/** Gives a function that draws from the list, the same for the same seed. */
function drawFrom(list) {
  const draws = fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed, numRuns: 20 }).flat();
  let count = 0;
  return () => draws[count++ % draws.length];
}

/** Prose that looks like uses of the sample's own members. */
function proseFor({ input }) {
  const members = new Set(
    Object.values(input)
      .join()
      .match(/(?<=\b(vm|this|self|\$ctrl|scope)\.)\w+/g),
  );
  const phrases = [...members].flatMap((name) => [`your ${name}.`, `${name}.length`, `scope.${name} = 1`, `${name}()`]);
  const draw = drawFrom([...phrases, ...codeLikeProse]);
  return () => Array.from({ length: 12 }, draw).join(' ');
}

const renamingTo =
  (names) =>
  (file, text, { newNames }) => {
    const draw = names.length ? drawFrom(names) : undefined;
    const nextName = (taken) => {
      const name = names.map(() => draw()).find((one) => !taken.has(one)) ?? `zq${newNames.length}x`;
      newNames.push(name);
      return name;
    };
    return isScript(file) ? renameLocals(text, nextName) : text;
  };

const variants = {
  'locals with meaningless names': renamingTo([]),
  'locals with misleading names': renamingTo(misleadingNames),
  'other white space, comments and quotes': (file, text, { prose }) =>
    isScript(file) ? reformatScript(file, text, prose) : reformatMarkup(text, prose),
  'prose that looks like code': (file, text, { prose }) => (isScript(file) ? rewordScript : rewordMarkup)(text, prose),
};

async function vary(sample, change) {
  const words = { prose: proseFor(sample), newNames: [] };
  const input = { ...sample.input };
  for (const [file, text] of Object.entries(input)) {
    if (isScript(file) || file.endsWith('.html')) input[file] = await change(file, text, words);
  }
  return { ...sample, input, newNames: words.newNames };
}

const verdictsOf = ({ screens }) =>
  screens.flatMap(({ state, result, diagnostics }) => [
    `${state}: ${result}`,
    ...diagnostics.map(({ kind, code, remedy }) => `${kind} ${code ?? remedy}`).sort(),
  ]);

const codeFilesOf = ({ output }) => Object.keys(output).filter((file) => /\.(ts|html)$/.test(file));

function differenceOf(original, variant) {
  const [was, is] = [original, variant].map((one) => [...verdictsOf(one), ...codeFilesOf(one)].join(', '));
  if (was !== is) return `${original.name}\n  was: ${was}\n  is:  ${is}`;
  for (const file of codeFilesOf(original)) {
    const expected = tokensOf(file, withoutAliases(original.output[file]));
    const actual = withNamesOf(expected, tokensOf(file, withoutAliases(variant.output[file])), variant.newNames);
    const at = [...expected, 'the end'].findIndex((token, index) => token !== (actual[index] ?? 'the end'));
    const around = (tokens) => tokens.slice(Math.max(0, at - 10), at + 14).join(' ');
    if (at >= 0) return `${original.name}/output/${file}\n  was: ${around(expected)}\n  is:  ${around(actual)}`;
  }
}

describe('the verdicts and the screens stay the same for', () => {
  let originals;
  before(async () => ({ migrated: originals } = await migrateSamples(samples)));

  for (const [title, change] of Object.entries(variants)) {
    test(title, async () => {
      const varied = await Promise.all(samples.map((sample) => vary(sample, change)));
      const changed = varied.filter(({ input }, at) => JSON.stringify(input) !== JSON.stringify(samples[at].input));
      assert.ok(
        process.env.SAMPLES || changed.length > samples.length / 2,
        `Only ${changed.length} samples were varied.`,
      );
      const { migrated } = await migrateSamples(varied);
      const differences = migrated.flatMap((variant, at) => differenceOf(originals[at], variant) ?? []);
      assert.ok(!differences.length, `With SEED=${seed}:\n${differences.join('\n')}`);
    });
  }
});
