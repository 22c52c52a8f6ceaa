import fc from 'fast-check';

const seed = Number(process.env.OFFRAMP_TEST_SEED ?? 20261221);
const numRuns = Number(process.env.OFFRAMP_TEST_RUNS ?? 500);

/** Arbitraries, then the assertion. The seed is fixed, so a failure can be repeated. */
export const check = (...parts) => fc.assert(fc.property(...parts), { seed, numRuns });

/** A slow property can end with `{ share }`, the part of the usual number of cases that it gets. */
export function checkAsync(...parts) {
  const { share = 1 } = typeof parts.at(-1) === 'function' ? {} : parts.pop();
  return fc.assert(fc.asyncProperty(...parts), { seed, numRuns: Math.ceil(numRuns * share) });
}

/** That share of the usual number of cases, for a test that must run them all at once. */
export const sample = (arbitrary, share) => fc.sample(arbitrary, { seed, numRuns: Math.ceil(numRuns * share) });
