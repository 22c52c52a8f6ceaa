export const ZONES = [
  'UTC',
  'America/New_York',
  'Europe/London',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'America/Santiago',
  'Pacific/Kiritimati',
];

/** Lets the tests of a suite set `process.env.TZ`. Each starts in UTC. */
export function withZones() {
  const original = process.env.TZ;
  beforeEach(() => (process.env.TZ = 'UTC'));
  after(() => (original === undefined ? delete process.env.TZ : (process.env.TZ = original)));
}
