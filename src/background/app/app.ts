import type { Policy } from '../../core/blocking/verdict';
import type { Change } from '../../core/changes/pending';
import type { Backup } from '../../core/importing/backup';
import type { Phrase } from '../../core/phrases';
import type { Usage } from '../../core/time/usage';
import type { Platform, Sender } from '../../platform';
import type { Fields, RequestType, Value } from '../../protocol/table';
import type { StorageKey } from '../storage/key';
import { createQueue, type Queue } from '../storage/queue';
import { Store, type Batch } from '../storage/store';

export interface Clock {
  now: () => number;
  /** Returns a function that cancels it. */
  after: (ms: number, run: () => void) => () => void;
}

/** What the background's functions share. A feature keeps its own memory by `onceFor(app)`, and loses it with the worker. */
export interface App extends Clock {
  platform: Platform;
  store: Store;
  features: readonly Feature[];
  enforcing: Queue;
}

export type Handler<T extends RequestType> = (app: App, fields: Fields<T>, sender: Sender) => Promise<Value<T>>;
export type Handlers = { [T in RequestType]: Handler<T> };

/** What `verdict` decides from. */
export interface State {
  policy: Policy;
  usage: Usage;
  now: number;
}

/** A change that the lock has let through. */
export interface Landing {
  change: Change;
  /** When it was due, which is earlier than now if the browser was closed then. */
  at: number;
  backup?: Backup & { isMerge: boolean };
}

/** What a feature hands to the wiring. `settle`, `apply`, `wakeAt` and `show` are the steps of `enforce`. */
export interface Feature {
  /** For the notice that says which one failed. */
  name: string;
  handlers: Partial<Handlers>;
  /** Adds listeners. Browsers wake a sleeping background only for those that were added in its first turn. */
  listen?: (app: App) => void;
  /** Once after the browser starts, and after Offramp is installed, updated or switched back on. */
  start?: (app: App) => Promise<unknown>;
  /** Adds its own part of a change to the write that stores the settings. */
  land?: (app: App, batch: Batch, landing: Landing) => Promise<unknown>;
  /** Brings what is stored up to date. Features take turns, in the list's order. */
  settle?: (app: App) => Promise<unknown>;
  /** Makes the browser follow the state. */
  apply?: (app: App, state: State) => Promise<unknown>;
  /** When `enforce` must run next. */
  wakeAt?: (app: App, state: State) => number | Promise<number>;
  /** Shows how all of that went. */
  show?: (app: App) => Promise<unknown>;
  /** What the person should be told is wrong. */
  problems?: (app: App) => Promise<Phrase[]>;
  /** What pages must hear of when the other worker changes it. */
  shown?: StorageKey<unknown>[];
}

export function createApp(platform: Platform, clock: Clock, features: readonly Feature[]): App {
  return { platform, store: new Store(platform), ...clock, features, enforcing: createQueue() };
}
