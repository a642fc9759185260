// Two ways to weigh a script. Each gives `respell(positions, letter)`: it writes the letter there, and gives a
// function that tells the cost.
import { gzipSync } from 'node:zlib';

const RUN_LENGTHS = [4, 6, 9];
const RARE_LETTER_WEIGHT = 0.6;
const HASH_BITS = 22;

function write(bytes, positions, letter) {
  for (const position of positions) bytes[position] = letter.charCodeAt(0);
}

/** Exact, and slow. */
export const gzipCost = (bytes) => (positions, letter) => {
  write(bytes, positions, letter);
  return () => gzipSync(bytes, { level: 9 }).length;
};

/** A quick estimate: gzip pays for each run of bytes that is no repeat, and more for a rare letter. */
export function repeatCost(bytes) {
  const runCounts = new Int32Array(2 ** HASH_BITS);
  const letterCounts = new Int32Array(256).fill(1);
  let distinctRuns = 0;

  function countRunsOver(positions, change) {
    for (const length of RUN_LENGTHS) {
      let start = 0;
      for (const position of positions) {
        for (start = Math.max(start, position - length + 1); start <= position; start++) {
          let hash = length;
          for (let at = start; at < start + length; at++)
            hash = Math.imul(hash ^ bytes[at], 0x9e3779b1) ^ (hash >>> 15);
          const slot = hash >>> (32 - HASH_BITS);
          distinctRuns += Math.sign(runCounts[slot] + change) - Math.sign(runCounts[slot]);
          runCounts[slot] += change;
        }
      }
    }
  }

  countRunsOver([...bytes.keys()], 1);
  for (const byte of bytes) letterCounts[byte]++;
  return (positions, letter) => {
    countRunsOver(positions, -1);
    write(bytes, positions, letter);
    countRunsOver(positions, 1);
    return () => distinctRuns - RARE_LETTER_WEIGHT * positions.length * Math.log2(letterCounts[letter.charCodeAt(0)]);
  };
}
