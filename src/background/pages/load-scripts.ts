import type { PageState } from '../../protocol/messages/pages';
import type { Fields } from '../../protocol/table';
import type { App } from '../app';

type Script = Fields<'page.load'>['feature'];

const IN_ALERT_SCRIPT: Script[] = ['warning', 'countdown', 'notice', 'scrolled', 'wall'];

export function loadScripts({ platform }: App, tabId: number, frameId: number, scripts: Script[]): Promise<void> {
  const files = scripts.map((script) => `js/${IN_ALERT_SCRIPT.includes(script) ? 'alert' : script}.js`);
  return platform.tabs.inject(tabId, files, frameId);
}

/**
 * A probe alone can carry out only a state in which every field is off. For any other it gets its follower, and in the
 * same trip what would be needed at once. If the page refuses them, its next report tries again.
 */
export async function equipFor(app: App, tabId: number, frameId: number, state: PageState): Promise<void> {
  if (Object.values(state).every((value) => value === null || value === false || value === '')) return;
  const urgent = { cover: state.covered, judge: state.textWords, fade: state.faded };
  const scripts = (['cover', 'judge', 'fade'] as const).filter((script) => urgent[script]);
  await loadScripts(app, tabId, frameId, ['follower', ...scripts]).catch(() => undefined);
}
