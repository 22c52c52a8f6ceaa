import { duration } from '../../common/format-time';
import type { PageState } from '../../protocol/messages/pages';
import type { App } from './app';

export const BADGE_COLORS = { warning: '#b3401f', quiet: '#5d6b66', time: '#1f6f5c' };

export async function showOnTab(
  { platform }: App,
  tabId: number,
  { badge, leftMs }: Pick<PageState, 'badge' | 'leftMs'>,
): Promise<void> {
  const title = leftMs === null ? platform.text('name', []) : platform.text('timeLeft', [duration(leftMs)]);
  // A page's last report comes as its tab closes.
  await platform.controls
    .setBadge({ text: badge || null, title, color: BADGE_COLORS.time }, tabId)
    .catch(() => undefined);
}

export function showRecipeOnTab({ platform: { controls, text } }: App, tabId: number, found: boolean): Promise<void> {
  const badge = { text: found ? text('recipeBadge', []) : null, title: text(found ? 'recipeFound' : 'name', []) };
  return controls.setBadge({ ...badge, color: BADGE_COLORS.time }, tabId);
}
