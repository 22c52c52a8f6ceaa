import { t } from '../../common/translate';
import { parseAddress } from '../../core/rules/address';
import type { Tab } from '../../platform';
import type { App } from '../app';
import { blockHost } from '../blocking/one-click';
import { signalTab } from '../pages/signal-tabs';
import { openRecipe } from '../recipes/recipe-in-tab';
import { errorText } from '../shared/error-text';
import { startFocus } from '../time/focus';

export async function installMenu({ platform }: App): Promise<void> {
  const items = [
    { id: 'block-site', title: platform.text('blockSite', []), on: 'page' },
    { id: 'recipe', title: platform.text('recipeOpen', []), on: 'page' },
    { id: 'block-link', title: platform.text('blockLink', []), on: 'link' },
  ] as const;
  // Clearing the menu from a private window would take the other windows' items too.
  await platform.controls.setMenu?.(items, !platform.isPrivate());
}

/** A context menu item or a keyboard shortcut. */
export async function runCommand(app: App, id: string, from: Tab | undefined, linkUrl?: string): Promise<void> {
  const tab = from ?? (await app.platform.tabs.current());
  const address = parseAddress((id === 'block-link' ? linkUrl : tab?.url) ?? '');
  const tell = (text: string): Promise<unknown> => signalTab(app, tab?.id ?? -1, 'notice', { text });
  try {
    if (id === 'focus') {
      await startFocus(app);
      await tell(app.platform.text('focusStop', []));
    } else if (id === 'recipe') {
      await openRecipe(app, tab?.id ?? -1);
    } else if (address) {
      await blockHost(app, address.host);
      if (id === 'block-link') await tell(t('blockedNamed', address.host));
    }
  } catch (error) {
    await tell(errorText(app, error));
  }
}
