export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function print(what, value, unit = '') {
  console.log(`${what.padEnd(72)} ${typeof value === 'number' ? Number(value.toPrecision(3)) : value} ${unit}`);
}

/** Medians of several measurements, taken in turn so that a busy moment falls on all alike. The first round warms up. */
export async function inTurn(rounds, measures) {
  const samples = measures.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (let n = 0; n < measures.length; n++) {
      const index = (n + round) % measures.length;
      const value = await measures[index](round);
      if (round) samples[index].push(value);
    }
  }
  return samples.map(median);
}
