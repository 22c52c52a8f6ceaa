import { blockPageFor } from '../../../core/blocking/block-page-address';
import { ask } from '../../../protocol/ask';
import { untilTakeover } from '../../shared/end-after-update';
import { readChannel } from './read-channel';
import { whenChanged } from './when-changed';

/** Has an embedded player judged whenever its channel changes or it starts to play, and leaves if it is stopped. */
export function watchPlayer(): void {
  const { signal } = untilTakeover();
  let told = '';
  const judge = async (): Promise<void> => {
    const page = { channels: readChannel(), title: document.title.slice(0, 2000), referrer: document.referrer };
    told = page.channels.join();
    if (told && (await ask('page.player', { url: location.href, page }).catch(() => false)))
      location.replace(blockPageFor(offramp.url('blocked.html'), location.href));
  };
  whenChanged(signal, async () => {
    if (readChannel().join() !== told) await judge();
    return 0;
  });
  addEventListener('play', () => void judge(), { capture: true, signal });
}
