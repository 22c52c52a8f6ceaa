import type { TextKey } from '../core/text';
import type { Status } from '../protocol/replies';
import type { App } from './app';
import { SETTINGS } from './storage/slots';

const COLORS = { warning: '#b3401f', quiet: '#5d6b66' };

export async function statusOf({ platform, store }: App): Promise<Status> {
  const { enabled } = await store.read(SETTINGS);
  const [hasAccess, aside] = await Promise.all([platform.access.isGranted(), store.listAside()]);
  return { enabled, hasAccess, aside };
}

/** The badge that every tab shows unless it has its own. */
export async function showStatus(app: App): Promise<void> {
  const { enabled, hasAccess, aside } = await statusOf(app);
  const { text, controls } = app.platform;
  const show = (badge: TextKey | null, title: TextKey, color: string): Promise<void> =>
    controls.setBadge({ text: badge ? text(badge, []) : '', title: text(title, []), color });
  if (!hasAccess) await show('badgeOff', 'noAccess', COLORS.warning);
  else if (aside.length) await show('badgeNotice', 'asideUnreadable', COLORS.warning);
  else if (!enabled) await show('badgeOff', 'isOff', COLORS.quiet);
  else await show(null, 'name', COLORS.quiet);
}
