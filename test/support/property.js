import fc from 'fast-check';

const seed = Number(process.env.OFFRAMP_TEST_SEED ?? 20261221);
const numRuns = Number(process.env.OFFRAMP_TEST_RUNS ?? 500);

/** Arbitraries, then the assertion. The seed is fixed, so a failure can be repeated. */
export const check = (...parts) => fc.assert(fc.property(...parts), { seed, numRuns });
export const checkAsync = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed, numRuns });
