import { ruleForHost } from '../../core/changes/one-click-edits';
import { fingerprint } from '../../core/fingerprint';
import { PRESETS } from '../../core/hiding/presets';
import { Refusal } from '../../core/phrases';
import { ruleMatches } from '../../core/rules/single-rule';
import { siteOf } from '../../core/site-name';
import { MINUTE } from '../../core/time/local-clock';
import type { Sender } from '../../platform';
import type { Fields } from '../../protocol/table';
import type { Feature } from '../app';
import { isLocked } from '../lock/is-locked';
import { addressOfSender, tabOf } from '../pages/sender';
import { announce, signalTab } from '../pages/signal-tabs';
import { changeSettings } from '../settings/change-settings';
import { installHiding } from './install-hiding';
import { HIDING, REVEALED } from './slots';

const REVEAL_MS = 5 * MINUTE;

const keyOf = (sender: Sender): string => fingerprint(siteOf(addressOfSender(sender).host));

/** The rule comes from the tab, so a page's script can name no site but its own. */
function pickedItem({ selector, onlyHere, feed, repairs }: Fields<'picked.add'>, sender: Sender): object {
  const address = addressOfSender(sender);
  const broken = PRESETS.find(({ id }) => id === repairs)?.parts.find(
    ({ rule, expected }) => expected && ruleMatches(rule, address),
  );
  if (broken) return { rule: broken.rule, selector, feed, repairs };
  const path = new URL(tabOf(sender).url).pathname.replaceAll('*', '%2A');
  return { rule: ruleForHost(address.host) + (onlyHere ? `${path}$` : ''), selector, feed };
}

export const hiding = {
  shown: [HIDING],
  // Open pages hear of any change once the plan is stored. They need not wait for a long list to be installed.
  apply: (app) => installHiding(app).finally(() => announce(app)),
  handlers: {
    'feeds.reveal': async (app, _, sender) => {
      if (await isLocked(app)) throw new Refusal('noteLocked');
      const reveal = { site: keyOf(sender), until: app.now() + REVEAL_MS };
      await app.store.update(REVEALED, (all) => [reveal, ...all.filter(({ until }) => until > app.now())]);
      await announce(app);
    },

    'feeds.revealedFor': async ({ store, now }, _, sender) => {
      const reveal = (await store.read(REVEALED)).find(({ site }) => site === keyOf(sender));
      return Math.max(0, (reveal?.until ?? 0) - now());
    },

    'picker.start': async (app, { tabId, repairs }) => {
      if (!(await signalTab(app, tabId, 'start', { feature: 'picker', repairs }))) throw new Refusal('pickUnavailable');
    },

    'picked.add': (app, fields, sender) =>
      changeSettings(app, () => [{ kind: 'item.add', list: 'hide.custom', item: pickedItem(fields, sender) }]),

    'picked.undo': (app, fields, sender) =>
      changeSettings(app, () => [{ kind: 'item.remove', list: 'hide.custom', item: pickedItem(fields, sender) }]),
  },
} satisfies Feature;
