import { DEFAULT_BUDGET } from '../limits';
import type { TextKey } from '../phrases';
import type { Group } from '../schema/settings';

export interface Starter {
  id: string;
  label: TextKey;
  rules: string[];
}

const lines = (text: string): string[] => text.trim().split(/\s+/);

/** The exceptions keep "Sign in with…" on other sites working. Google's sign-in passes through YouTube. */
export const STARTERS: Starter[] = [
  {
    id: 'social',
    label: 'starterSocial',
    rules: lines(`
      reddit.com facebook.com instagram.com x.com twitter.com threads.com bsky.app pinterest.com tumblr.com
      !facebook.com/dialog !facebook.com/*/dialog !facebook.com/login !facebook.com/login.php !facebook.com/oidc
      !facebook.com/checkpoint !facebook.com/two_step_verification !facebook.com/privacy/consent
      !x.com/i/oauth2 !x.com/i/flow/login !api.x.com !api.twitter.com`),
  },
  {
    id: 'video',
    label: 'starterVideo',
    rules: lines(`
      youtube.com tiktok.com twitch.tv netflix.com disneyplus.com primevideo.com hulu.com dailymotion.com
      !accounts.youtube.com !consent.youtube.com`),
  },
  {
    id: 'news',
    label: 'starterNews',
    rules: lines(`
      news.google.com news.ycombinator.com cnn.com bbc.com bbc.co.uk/news nytimes.com theguardian.com foxnews.com
      washingtonpost.com dailymail.co.uk news.yahoo.com`),
  },
  {
    id: 'shopping',
    label: 'starterShopping',
    rules: lines(`
      amazon.com amazon.co.uk amazon.de ebay.com etsy.com aliexpress.com temu.com shein.com
      !aws.amazon.com !amazon.com/ap !pay.amazon.com !payments.amazon.com`),
  },
];

export const FIRMNESS: { label: TextKey; hint: TextKey; fields: Partial<Group> }[] = [
  { label: 'firmPause', hint: 'firmPauseHint', fields: { action: 'pause' } },
  { label: 'firmBudget', hint: 'firmBudgetHint', fields: { budget: DEFAULT_BUDGET } },
  { label: 'firmBlock', hint: 'firmBlockHint', fields: {} },
];
