import type { Built } from '../built';
import { apiFeatures, codeFeatures, manifestFeatures } from './features';
import { KNOWN_GAPS } from './known-gaps';
import type { Problem } from './problem';
import { shortfall } from './support';

function minimumOf({ vendor, manifest }: Built): string | undefined {
  if (vendor === 'opera') return manifest.minimum_opera_version;
  const settings = manifest.browser_specific_settings?.[vendor === 'firefox' ? 'gecko' : vendor];
  return settings?.strict_min_version ?? manifest.minimum_chrome_version;
}

/** Holds all that a build uses against the oldest browser that its manifest admits. */
export function checkCompatibility(built: Built, apis: string[]): Problem[] {
  const minimum = minimumOf(built);
  if (!minimum) return [{ file: 'manifest.json', reason: 'it names no minimum browser version' }];
  // A browser that the data does not follow is taken for the Chrome version that it names.
  const browser = ['edge', 'firefox', 'opera', 'safari'].includes(built.vendor) ? built.vendor : 'chrome';
  const gaps = KNOWN_GAPS.filter(({ vendor = built.vendor }) => vendor === built.vendor);
  const uses = [...manifestFeatures(built), ...apiFeatures(apis), ...codeFeatures(built)];
  const fileByFeature = new Map(uses.map(([file, feature]) => [feature, file]));
  return [...fileByFeature].flatMap(([feature, file]) => {
    const lack = shortfall(feature, browser, minimum);
    return lack && !gaps.some((gap) => gap.feature.test(feature)) ? [{ file, reason: `${feature} ${lack}` }] : [];
  });
}
