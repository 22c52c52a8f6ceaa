import { onSignals } from '../../../protocol/signals';
import { provide } from '../../shared/on-demand';
import { readChannel } from './read-channel';
import { watchPage } from './watch-page';
import { watchPlayer } from './watch-player';

if (window === top) {
  provide('judge', watchPage);
  onSignals({ channel: readChannel });
} else watchPlayer();
