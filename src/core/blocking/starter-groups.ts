import { DEFAULT_BUDGET } from '../limits';
import { missingNames } from '../pages/other-names';
import type { TextKey } from '../phrases';
import type { Group } from '../schema/settings';

export interface Starter {
  id: string;
  label: TextKey;
  rules: string[];
}

/** The sites come first, since the welcome page names some. Then come their other names, and the exceptions. */
function lines(text: string): string[] {
  const rules = text.trim().split(/\s+/);
  const sites = rules.filter((rule) => !rule.startsWith('!'));
  return [...sites, ...missingNames(rules), ...rules.filter((rule) => rule.startsWith('!'))];
}

/** The exceptions keep "Sign in with…" on other sites working. Google's sign-in passes through YouTube. */
export const STARTERS: Starter[] = [
  {
    id: 'social',
    label: 'starterSocial',
    rules: lines(`
      reddit.com facebook.com instagram.com x.com threads.com bsky.app pinterest.com tumblr.com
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
