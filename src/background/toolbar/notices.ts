import { describeChange } from '../../core/changes/describe-change';
import { phrase, say, type Phrase } from '../../core/phrases';
import { groupName } from '../../core/schema/group-name';
import type { Status } from '../../protocol/messages/toolbar';
import type { App } from '../app';
import { MANAGED, SHORTFALL } from '../blocking/slots';
import { BREAKS, PASSWORD, PENDING } from '../lock/slots';
import { SETTINGS } from '../settings/slots';
import { failingLists } from '../subscriptions/failing';
import { labelOf } from '../sync/parts';
import { SYNC } from '../sync/slots';

/** What the popup and options tell a person before anything else. */
export async function noticesOf(app: App): Promise<Status> {
  const { platform, store } = app;
  const [settings, waiting, sync, managed, hasAccess] = await Promise.all([
    store.read(SETTINGS),
    store.read(PENDING),
    store.read(SYNC),
    store.read(MANAGED),
    platform.access.isGranted(),
  ]);
  const problems: Phrase[] = [];
  const { leftOut, lasting, temporary } = await store.read(SHORTFALL);
  const refusal = lasting ?? temporary;
  if (refusal !== null) problems.push(phrase('rulesRefused', refusal));
  if (leftOut) problems.push(phrase('rulesLeftOut', leftOut));
  if (sync?.tooLarge.length)
    problems.push(phrase('syncTooLarge', sync.tooLarge.map((name) => labelOf(name, settings)).join(', ')));
  if (sync?.error) problems.push(phrase('syncFailed', sync.error));
  if (managed.error) problems.push(phrase('managedInvalid', managed.error));
  problems.push(...(await failingLists(app)));
  return {
    enabled: settings.enabled,
    hasAccess,
    aside: await store.listAside(),
    pending: waiting.map((change) => {
      const { id, until, error, syncPart, needsProof } = change;
      const what = describeChange(change, settings);
      return { id, until, error, needsProof, what: say(syncPart ? phrase('pendingSync', what) : what, platform.text) };
    }),
    hasPassword: (await store.read(PASSWORD)) !== null,
    breaks: (await store.read(BREAKS)).running.map(({ until, groupIds }) => {
      const group = groupIds.length === 1 && settings.groups.find(({ id }) => id === groupIds[0]);
      return { until, group: group ? groupName(group) : null };
    }),
    isSyncing: sync !== null,
    problems: problems.map((problem) => say(problem, platform.text)),
  };
}
