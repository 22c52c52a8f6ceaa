import type { TextKey } from '../text';

export interface Part {
  /** One address rule with a literal host. Never an exception. */
  rule: string;
  /** One CSS selector or a comma list. `:has()` may be used but not nested. */
  selector: string;
  /** A main feed: a note is drawn where it was. */
  feed?: true;
  /** Every page under `rule` should have a match, so finding none is reported to the person. */
  expected?: true;
}

/** One switch. Settings store its `id`, so an id never changes. */
export interface Preset {
  id: string;
  site: string;
  label: TextKey;
  parts: Part[];
}

export const PRESETS: Preset[] = [
  {
    id: 'youtube.home',
    site: 'YouTube',
    label: 'partFeed',
    parts: [
      {
        rule: 'youtube.com/$',
        selector: 'ytd-browse[page-subtype="home"] ytd-rich-grid-renderer, ytm-rich-grid-renderer',
        feed: true,
        expected: true,
      },
    ],
  },
  {
    id: 'youtube.shorts',
    site: 'YouTube',
    label: 'partShorts',
    parts: [{ rule: 'youtube.com', selector: 'ytd-reel-shelf-renderer, ytm-shorts-lockup-view-model' }],
  },
  {
    id: 'youtube.related',
    site: 'YouTube',
    label: 'partRelated',
    parts: [{ rule: 'youtube.com/watch', selector: 'ytd-watch-next-secondary-results-renderer' }],
  },
  {
    id: 'youtube.comments',
    site: 'YouTube',
    label: 'partComments',
    parts: [{ rule: 'youtube.com', selector: 'ytd-comments' }],
  },
  {
    id: 'youtube.endscreens',
    site: 'YouTube',
    label: 'partEndScreens',
    parts: [{ rule: 'youtube.com', selector: '.ytp-ce-element, .ytp-endscreen-content' }],
  },
];
