import { heldText } from '../../common/format-time';
import { t } from '../../common/translate';
import type { Edit, ListName } from '../../core/changes/edit';
import type { Changed } from '../../protocol/messages/settings';
import { askPastLock } from '../lock/ask-past-lock';
import { attempt, toast } from './toast';
import { refresh } from './use-background';

interface Feedback {
  done?: string;
  undo?: Edit[];
}

/** Says how a change went, and offers Undo where there is one. */
export function report(changed: Changed, { done, undo = changed.undo }: Feedback = {}): void {
  if (changed.pendingUntil) toast({ text: heldText(changed.pendingUntil) });
  else if (done)
    toast({ text: done, undo: undo && (() => askPastLock('settings.edit', { edits: undo }).then(report)) });
}

/** A control that was flipped goes back if the change was refused. */
export function change(edit: Edit | Edit[], feedback?: Feedback): void {
  const changed = askPastLock('settings.edit', { edits: [edit].flat() });
  attempt(changed.then((result) => report(result, feedback)).finally(refresh));
}

export function removeItem(list: ListName, item: unknown, name: string, index?: number): void {
  change(
    { kind: 'item.remove', list, item },
    { done: t('removed', name), undo: [{ kind: 'item.add', list, item, index }] },
  );
}

export function setFields(section: 'scroll' | 'recipes' | 'lock', fields: Record<string, unknown>): void {
  change({ kind: 'set', section, fields });
}
