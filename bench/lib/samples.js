export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** The median of the ratios within each round, so that a slow spell of the machine cancels out. */
export const ratio = (samples, others) => median(samples.map((sample, round) => sample / others[round]));

/** Samples each name once a round, starting with the next one each time. Gives the samples by name. */
export async function interleave(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(round + index) % names.length];
      samples[name].push(await sample(name));
    }
  }
  return samples;
}

/** Each sample in a new tab, for work that a page does once. */
export function coldSamples(names, open, sample, rounds = 11) {
  return interleave(names, rounds, async (name) => {
    const tab = await open(name);
    return sample(tab, name).finally(tab.close);
  });
}

/** Samples in tabs that have done the work before. There are three sets, as one process can be faster than the next. */
export async function warmSamples(names, open, sample) {
  const sets = [];
  while (sets.length < 3) {
    const tabs = {};
    for (const name of names) tabs[name] = await open(name);
    await interleave(names, 2, (name) => sample(tabs[name], name));
    sets.push(await interleave(names, 5, (name) => sample(tabs[name], name)));
    for (const name of names) await tabs[name].close();
  }
  return Object.fromEntries(names.map((name) => [name, sets.flatMap((set) => set[name])]));
}
