import type { Address } from '../rules/address';
import { listMatches } from '../rules/deciding-rule';
import { SECOND } from '../time/local-clock';

const VIDEO_FEEDS = [
  'youtube.com/shorts',
  'instagram.com/reels',
  'instagram.com/reel',
  'facebook.com/reel',
  'tiktok.com',
];

/** One stroke starts a whole video, so watching counts as scrolling for this long after it. */
export const VIDEO_GAP_MS = 60 * SECOND;

export function isVideoFeed(address: Address): boolean {
  return listMatches(VIDEO_FEEDS, address);
}
