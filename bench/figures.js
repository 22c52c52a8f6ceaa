import { createHash } from 'node:crypto';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function print(what, value, unit = '') {
  console.log(`${what.padEnd(72)} ${typeof value === 'number' ? Number(value.toPrecision(3)) : value} ${unit}`);
}

/** Takes several measurements in turn, so that a busy moment falls on all alike. The first round warms up. */
export async function samplesOf(rounds, measures) {
  const samples = measures.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (let n = 0; n < measures.length; n++) {
      const index = (round + (round % 2 ? n : measures.length - n)) % measures.length;
      const value = await measures[index](round);
      if (round) samples[index].push(value);
    }
  }
  return samples;
}

export async function inTurn(rounds, measures) {
  return (await samplesOf(rounds, measures)).map(median);
}

export const sum = (values) => values.reduce((total, it) => total + it, 0);
export const mean = (values) => sum(values) / values.length;

/** Student's t for a 95% interval. Past the table, the first terms of its series are within 0.01. */
function tFor(freedom) {
  return [12.706, 4.303, 3.182, 2.776, 2.571][freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;
}

/** The geometric mean of each round's ratio, with its 95% interval. */
export function ratioOf(samples, baseline) {
  const logs = samples.map((value, round) => Math.log(value / baseline[round]));
  const middle = mean(logs);
  const variance = sum(logs.map((it) => (it - middle) ** 2)) / (logs.length - 1);
  const margin = tFor(logs.length - 1) * Math.sqrt(variance / logs.length);
  const [ratio, low, high] = [0, -margin, margin].map((it) => Math.exp(middle + it).toFixed(3));
  return `${ratio} times (${low} to ${high})`;
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function randomFrom(seed) {
  let count = 0;
  return () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}
