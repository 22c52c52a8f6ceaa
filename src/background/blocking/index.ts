import { verdict } from '../../core/blocking/verdict';
import { allowChannelEdits, blockChannelEdits } from '../../core/changes/channel-edits';
import { channelInLink, hasChannels } from '../../core/pages/channels';
import { Refusal } from '../../core/phrases';
import { parseAddress } from '../../core/rules/address';
import { withCopies } from '../../core/subscriptions/with-copies';
import type { Feature } from '../app';
import { factsAbout } from '../facts';
import { tabOf } from '../pages/sender';
import { changeSettings } from '../settings/change-settings';
import { SETTINGS } from '../settings/slots';
import { inBackground } from '../shared/in-background';
import { readCopies } from '../subscriptions/copies';
import { blockPageHandlers } from './block-page';
import { closeBlockedTabs } from './close-tabs';
import { checkLoad } from './load-check';
import { refreshManaged } from './managed-policy';
import { blockHost, unblockAddress } from './one-click';
import { installLasting, installTemporary, retryAt } from './request-rules';
import { holdMedia, releaseMedia } from './run-in-frames';
import { stopScriptless } from './scriptless-tabs';
import { INSTALLED, MANAGED } from './slots';
import { tabMemoryOf } from './tab-memory';

export const blocking = {
  // `INSTALLED` is rewritten when time runs out.
  shown: [INSTALLED],
  listen: (app) => {
    const { navigation, managed } = app.platform;
    navigation.onLoad((load) => inBackground(checkLoad(app, load)));
    navigation.onStart?.((tabId, url) => {
      if (parseAddress(url)) tabMemoryOf(app).lastAsked.set(tabId, url);
    });
    managed?.onChange(() => inBackground(refreshManaged(app)));
  },
  start: refreshManaged,
  apply: (app, facts) => {
    inBackground(stopScriptless(app));
    return Promise.all([installLasting(app, facts), installTemporary(app, facts)]);
  },
  wakeAt: retryAt,
  handlers: {
    ...blockPageHandlers,

    'verdict.get': async (app, { url, at, title, text, channel, referrer, private: isPrivate }) => {
      if (!URL.canParse(url)) throw new Refusal('notAnAddress', url.slice(0, 200));
      const { policy, usage, now } = await factsAbout(app, url);
      const instant = at ? Date.parse(at) : now;
      if (Number.isNaN(instant)) throw new Refusal('notATime', String(at).slice(0, 200));
      const named = channel ?? (hasChannels(new URL(url).hostname) ? channelInLink(url) : null);
      const page = { title: title ?? undefined, text: text ?? undefined, channels: named ? [named] : [] };
      return verdict(policy, usage, { url, ...page, referrer: referrer ?? '', isPrivate: isPrivate ?? false }, instant);
    },

    'managed.get': async ({ store }) => (await store.read(MANAGED)).groups,

    'channel.block': (app, { names }) =>
      changeSettings(app, (settings) => blockChannelEdits(settings, names, app.platform.text('channelGroup', []))),

    'channel.allow': async (app, { names, url, ...keys }) => {
      const copies = await readCopies(app, (await app.store.read(SETTINGS)).groups);
      return changeSettings(app, (settings) => allowChannelEdits(withCopies(settings, copies), names, url), keys);
    },

    'site.block': (app, { host }) => blockHost(app, host),

    'site.unblock': (app, { url, ...keys }) => unblockAddress(app, url, keys),

    'tabs.closeBlocked': closeBlockedTabs,

    'tabs.reopen': async ({ platform }, { urls }) => {
      for (const url of urls) await platform.tabs.open(url);
    },

    'page.hush': ({ platform }, { isOver }, sender) =>
      platform.tabs.runInFrames(tabOf(sender).id, isOver ? releaseMedia : holdMedia),
  },
} satisfies Feature;
