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

/** The geometric mean of each round's ratio, with its 95% interval. */
export function ratioOf(samples, baseline) {
  const logs = samples.map((value, round) => Math.log(value / baseline[round]));
  const mean = logs.reduce((sum, it) => sum + it) / logs.length;
  const variance = logs.reduce((sum, it) => sum + (it - mean) ** 2, 0) / (logs.length - 1);
  const [ratio, low, high] = [0, -1.96, 1.96].map((z) =>
    Math.exp(mean + z * Math.sqrt(variance / logs.length)).toFixed(3),
  );
  return `${ratio} times (${low} to ${high})`;
}
