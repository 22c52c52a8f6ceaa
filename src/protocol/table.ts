import * as v from 'valibot';
import type { Needs } from '../core/changes/commit';
import { blockingRequests, type BlockingValues } from './messages/blocking';
import { cookingRequests, type CookingValues } from './messages/cooking';
import { hidingRequests, type HidingValues } from './messages/hiding';
import { importingRequests, type ImportingValues } from './messages/importing';
import { lockRequests, type LockValues } from './messages/lock';
import { pagesRequests, type PagesValues } from './messages/pages';
import { recipesRequests, type RecipesValues } from './messages/recipes';
import { removedRequests, type RemovedValues } from './messages/removed';
import { scrollingRequests, type ScrollingValues } from './messages/scrolling';
import { settingsRequests, type SettingsValues } from './messages/settings';
import { statisticsRequests, type StatisticsValues } from './messages/statistics';
import { subscriptionsRequests, type SubscriptionsValues } from './messages/subscriptions';
import { syncRequests } from './messages/sync';
import { tasksRequests } from './messages/tasks';
import { timeRequests, type TimeValues } from './messages/time';
import { toolbarRequests, type ToolbarValues } from './messages/toolbar';

/** Every message that the background takes, with its fields. */
export const REQUESTS = {
  ...blockingRequests,
  ...cookingRequests,
  ...hidingRequests,
  ...importingRequests,
  ...lockRequests,
  ...pagesRequests,
  ...recipesRequests,
  ...removedRequests,
  ...scrollingRequests,
  ...settingsRequests,
  ...statisticsRequests,
  ...subscriptionsRequests,
  ...syncRequests,
  ...tasksRequests,
  ...timeRequests,
  ...toolbarRequests,
};

/** What each answers, where it answers anything. */
type Values = LockValues &
  BlockingValues &
  CookingValues &
  HidingValues &
  ImportingValues &
  PagesValues &
  RecipesValues &
  RemovedValues &
  ScrollingValues &
  SettingsValues &
  StatisticsValues &
  SubscriptionsValues &
  TimeValues &
  ToolbarValues;

export type RequestType = keyof typeof REQUESTS;
export type Fields<T extends RequestType> = v.InferOutput<(typeof REQUESTS)[T]>;
export type Value<T extends RequestType> = T extends keyof Values ? Values[T] : unknown;
export type Reply<T> = { ok: true; value: T } | { ok: false; error: string; needs?: Needs };
