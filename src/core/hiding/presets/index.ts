import { bluesky } from './bluesky';
import { facebook } from './facebook';
import { github } from './github';
import { hackernews } from './hackernews';
import { instagram } from './instagram';
import { linkedin } from './linkedin';
import { pinterest } from './pinterest';
import type { Preset } from './preset';
import { reddit } from './reddit';
import { substack } from './substack';
import { threads } from './threads';
import { tiktok } from './tiktok';
import { twitch } from './twitch';
import { x } from './x';
import { youtube } from './youtube';

/** What each selector was checked against is in docs/dev/presets.md. */
export const PRESETS: Preset[] = [
  youtube,
  x,
  reddit,
  facebook,
  instagram,
  linkedin,
  tiktok,
  hackernews,
  threads,
  bluesky,
  substack,
  github,
  pinterest,
  twitch,
].flat();
