import * as v from 'valibot';
import { Refusal } from '../../core/phrases';
import { TimerSchema, type Timer } from '../../core/recipes/timer';
import { UNIT_CHOICES } from '../../core/recipes/units';
import { MINUTE, SECOND } from '../../core/time/local-clock';
import type { Tab } from '../../platform';
import type { Fields } from '../../protocol/table';
import type { App, Feature } from '../app/app';
import { inBackground } from '../app/faults';
import { announce, signalTab } from '../app/tabs';
import { enforce } from '../state/enforce';
import { storageKey } from '../storage/key';

const TIMERS = storageKey('session', 'timers', v.array(TimerSchema), []);

const MOST = 20;
const KEPT_AFTER_MS = 60 * MINUTE;

async function startTimer(app: App, { name, recipe, ms }: Fields<'timer.start'>, tab?: Tab): Promise<void> {
  const [now, isPrivate] = [app.now(), Boolean(tab?.isPrivate)];
  const timer = {
    id: crypto.randomUUID(),
    name,
    recipe,
    endsAt: now + ms,
    tabId: tab?.id ?? null,
    isPrivate,
    hasRung: false,
  };
  await app.store.update(TIMERS, (timers) => {
    const isDoubleTap = timers.some(
      (it) => it.name === name && it.recipe === recipe && Math.abs(it.endsAt - timer.endsAt) < SECOND,
    );
    if (isDoubleTap) return timers;
    if (timers.filter(({ hasRung }) => !hasRung).length >= MOST) throw new Refusal('timerTooMany', String(MOST));
    return [...timers, timer];
  });
}

async function tell(app: App, { name, recipe, tabId, isPrivate }: Timer): Promise<void> {
  const text = app.platform.text('timerRang', [recipe, name]);
  // The system keeps a history of its notifications, so a private window never sends one.
  if (app.platform.notify && !isPrivate) await app.platform.notify(text);
  else if (tabId !== null) await signalTab(app, tabId, 'notice', { text });
}

async function ringDue(app: App): Promise<void> {
  const now = app.now();
  const isDue = ({ endsAt, hasRung }: Timer): boolean => !hasRung && endsAt <= now;
  const isOld = ({ endsAt, hasRung }: Timer): boolean => hasRung && endsAt + KEPT_AFTER_MS <= now;
  let due: Timer[] = [];
  await app.store.update(TIMERS, (timers) => {
    due = timers.filter(isDue);
    if (!due.length && !timers.some(isOld)) return timers;
    return timers.filter((it) => !isOld(it)).map((it) => (isDue(it) ? { ...it, hasRung: true } : it));
  });
  for (const timer of due) inBackground(tell(app, timer));
}

async function nextRing({ store }: App): Promise<number> {
  return Math.min(...(await store.read(TIMERS)).map(({ endsAt, hasRung }) => endsAt + (hasRung ? KEPT_AFTER_MS : 0)));
}

const UNITS = storageKey('local', 'recipeUnits', v.picklist(UNIT_CHOICES), 'written');

export const cooking = {
  name: 'cooking',
  handlers: {
    'cooking.get': async ({ store }, _, { tab }) => ({
      units: await store.read(UNITS),
      timers: (await store.read(TIMERS)).filter(({ isPrivate }) => isPrivate === Boolean(tab?.isPrivate)),
    }),

    'cooking.units': async (app, { units }) => {
      await app.store.update(UNITS, () => units);
      await announce(app);
    },

    'timer.start': async (app, fields, { tab }) => {
      await startTimer(app, fields, tab);
      await enforce(app);
    },

    'timer.stop': async (app, { id }) => {
      await app.store.update(TIMERS, (timers) => timers.filter((it) => it.id !== id));
      await enforce(app);
    },
  },
  settle: ringDue,
  wakeAt: nextRing,
} satisfies Feature;
