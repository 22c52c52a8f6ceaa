import { countsOf, sumTallies, withCounts, type Counts, type Tally } from '../core/stats/counts';
import { entryFor } from '../core/time/usage';
import { dayOf } from '../core/time/wall';
import type { App } from './app';
import { HISTORY, tallySlot } from './storage/slots';
import type { Batch, Store } from './storage/store';

const DAYS_KEPT = 90;

export function stopsBySite(tallies: Tally[]): [string, number][] {
  return sumTallies(tallies).flatMap(([site, , , stops]) => (stops ? [[site, stops]] : []));
}

export async function readPeriods(store: Store, periods: string[]): Promise<Map<string, Tally>> {
  const read = periods.map(async (period) => [period, await store.readOnce(tallySlot(period))] as const);
  return new Map(await Promise.all(read));
}

/** Once a day: folds old days into their months, and totals the stops so that nothing else need read the past. */
async function beginDay(store: Store, batch: Batch, now: number): Promise<void> {
  const [today, oldest] = [dayOf(now), dayOf(now, DAYS_KEPT - 1)];
  const history = await store.read(HISTORY);
  if (history.today === today) return;
  const records = await readPeriods(
    store,
    history.periods.filter((period) => period !== today),
  );
  for (const [day, tally] of [...records]) {
    const month = day.slice(0, 7);
    if (day === month || day >= oldest) continue;
    const sum = sumTallies([records.get(month) ?? [], tally]);
    records.set(month, sum).delete(day);
    batch.put(tallySlot(month), sum);
    batch.remove(tallySlot(day));
  }
  batch.put(HISTORY, {
    today,
    periods: [...records.keys(), today].sort(),
    earlierStops: stopsBySite([...records.values()]),
  });
}

async function currentDay({ store, now }: App): Promise<string> {
  const instant = now();
  if ((await store.read(HISTORY)).today !== dayOf(instant))
    await store.transact((batch) => beginDay(store, batch, instant));
  return dayOf(instant);
}

export async function todaysTally(app: App): Promise<Tally> {
  return app.store.read(tallySlot(await currentDay(app)));
}

/** Adds to today's record, and returns the site's counts for today. */
export async function record(app: App, site: string, counts: Partial<Counts>): Promise<Counts> {
  const slot = tallySlot(await currentDay(app));
  return countsOf(await app.store.update(slot, (tally) => withCounts(tally, site, counts)), site);
}

export async function stopsOf(app: App, site: string): Promise<{ today: number; total: number }> {
  const { stops } = countsOf(await todaysTally(app), site);
  return { today: stops, total: stops + (entryFor((await app.store.read(HISTORY)).earlierStops, site) ?? 0) };
}

export async function totalStops(app: App): Promise<number> {
  const today = stopsBySite([await todaysTally(app)]);
  return [...today, ...(await app.store.read(HISTORY)).earlierStops].reduce((sum, [, stops]) => sum + stops, 0);
}
