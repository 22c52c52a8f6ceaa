import { createApp } from './app';
import { listen } from './listen';

listen(createApp(offramp, Date.now));
