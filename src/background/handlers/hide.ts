import { fingerprint } from '../../core/fingerprint';
import { ruleForHost } from '../../core/settings/sites';
import { siteOf } from '../../core/site';
import { Refusal } from '../../core/text';
import { MINUTE } from '../../core/time/wall';
import type { Sender } from '../../platform';
import type { Fields } from '../../protocol/requests';
import { changeSettings } from '../changes';
import { announce, signalTab } from '../signal';
import { REVEALED, SETTINGS } from '../storage/slots';
import { addressOfSender, tabOf, type Handlers } from './handler';

const REVEAL_MS = 5 * MINUTE;

const keyOf = (sender: Sender): string => fingerprint(siteOf(addressOfSender(sender).host));

/** The rule comes from the tab, so a page's script can name no site but its own. */
function pickedItem({ selector, onlyHere, feed }: Fields<'picked.add'>, sender: Sender): object {
  const path = new URL(tabOf(sender).url).pathname.replaceAll('*', '%2A');
  return { rule: ruleForHost(addressOfSender(sender).host) + (onlyHere ? `${path}$` : ''), selector, feed };
}

export const hideHandlers = {
  'feeds.reveal': async (app, _, sender) => {
    if ((await app.store.read(SETTINGS)).lock.delayMinutes > 0) throw new Refusal('noteLocked');
    const reveal = { site: keyOf(sender), until: app.now() + REVEAL_MS };
    await app.store.update(REVEALED, (all) => [reveal, ...all.filter(({ until }) => until > app.now())]);
    await announce(app);
  },

  'feeds.revealedFor': async ({ store, now }, _, sender) => {
    const reveal = (await store.read(REVEALED)).find(({ site }) => site === keyOf(sender));
    return Math.max(0, (reveal?.until ?? 0) - now());
  },

  'picker.start': async (app, { tabId }) => {
    if (!(await signalTab(app, tabId, 'start', { feature: 'picker' }))) throw new Refusal('pickUnavailable');
  },

  'picked.add': (app, fields, sender) =>
    changeSettings(app, () => [{ kind: 'item.add', list: 'hide.custom', item: pickedItem(fields, sender) }]),

  'picked.undo': (app, fields, sender) =>
    changeSettings(app, () => [{ kind: 'item.remove', list: 'hide.custom', item: pickedItem(fields, sender) }]),
} satisfies Partial<Handlers>;
