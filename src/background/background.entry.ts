import { createApp } from './app/app';
import { FEATURES } from './features';
import { listen } from './listen';

function after(ms: number, run: () => void): () => void {
  const timer = setTimeout(run, ms);
  return () => clearTimeout(timer);
}

listen(createApp(offramp, { now: Date.now, after }, FEATURES));
