import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { withExpressions } from '../../../common/load-expressions';
import { messageOf, t } from '../../../common/translate';
import type { Edit } from '../../../core/changes/edit';
import { Refusal, say } from '../../../core/phrases';
import { readRules, ruleIn } from '../../../core/rules/read-list';
import { groupName } from '../../../core/schema/group-name';
import type { Group } from '../../../core/schema/settings';
import type { ImportReport } from '../../../protocol/messages/importing';
import { askPastLock } from '../../lock/ask-past-lock';
import { confirmStrict } from '../../lock/group-lock-fields';
import { report } from '../../shared/change-settings';
import { Field, submitting } from '../../shared/controls';
import { LineErrors } from '../../shared/line-errors';
import { checkBudget } from '../../time/budget-fields';
import { ActionFields } from './action-fields';
import { editBetween, LONG_LIST } from './draft';
import { LongList } from './long-list';
import { MoreFields } from './more-fields';
import { summaryOf } from './summary';

/** The name is folded away, so most new groups are called after their first site. */
function nameFor(rules: string[]): string {
  return rules.map(ruleIn).find((rule) => /^[\p{L}\p{N}.-]+$/u.test(rule)) ?? t('groupUnnamed');
}

export function GroupEditor({
  group,
  isNew,
  onClose,
}: {
  group: Group;
  isNew: boolean;
  onClose: () => void;
}): JSX.Element {
  const [draft, setDraft] = useState(group);
  const [stored, setStored] = useState(isNew ? null : group);
  const [isLong] = useState(group.rules.length > LONG_LIST);
  const [badLines, setBadLines] = useState<ImportReport['skipped']>([]);
  const [error, setError] = useState('');
  const rulesBox = useRef<HTMLTextAreaElement>(null);
  const set = (fields: Partial<Group>): void => setDraft((current) => ({ ...current, ...fields }));
  useEffect(() => {
    if (rulesBox.current && !isLong) rulesBox.current.value = group.rules.join('\n');
    rulesBox.current?.focus();
  }, []);

  const save = async (): Promise<void> => {
    const { rules, skipped } = await withExpressions(offramp, () =>
      readRules(rulesBox.current?.value.split('\n') ?? []),
    );
    const name = draft.name.trim() || (stored ? '' : nameFor(rules));
    const hasOtherSites = Boolean(draft.lists?.length) || Boolean(draft.referrers?.block.length);
    if (!stored && !rules.length && !skipped.length && !hasOtherSites) throw new Refusal('groupNeedsSite');
    checkBudget(draft, stored);
    // A bad line may be a slip in a rule that was there, so nothing goes until every line is good.
    const kept = isLong ? draft.rules : skipped.length ? (stored?.rules ?? []) : [];
    const next = { ...draft, name, rules: [...new Set([...kept, ...rules])] };
    if (!(await confirmStrict(stored, next))) return;
    const edit: Edit = stored ? editBetween(stored, next) : { kind: 'group.add', group: next };
    const changed = await askPastLock('settings.edit', { edits: [edit] });
    if (!skipped.length) {
      report(changed, { done: t('saved'), undo: stored ? [editBetween(next, stored)] : undefined });
      onClose();
      return;
    }
    report(changed);
    setStored(next);
    setError('');
    rulesBox.current?.focus();
    rulesBox.current?.scrollIntoView({ block: 'center' });
    setBadLines(skipped.map((line) => ({ ...line, reason: say(line.reason, offramp.text) })));
  };

  return (
    <form class="card stack" onSubmit={submitting(() => save().catch((cause: unknown) => setError(messageOf(cause))))}>
      {stored && <h2 class="clip">{groupName(stored)}</h2>}
      {isLong && <LongList draft={draft} set={set} />}
      <Field label={t(isLong ? 'groupAddRules' : 'groupRules')} hint={t('groupRulesHint')}>
        <textarea ref={rulesBox} class="code" rows={isLong ? 3 : 6} spellcheck={false} autocapitalize="off" />
      </Field>
      <LineErrors title={t('groupBadLines')} lines={badLines} />
      <ActionFields draft={draft} set={set} />
      <MoreFields draft={draft} set={set} />
      <p class="notice">{summaryOf(draft)}</p>
      {error && (
        <p class="notice warn" role="alert">
          {error}
        </p>
      )}
      <div class="row">
        <button class="primary">{t('save')}</button>
        <button type="button" onClick={onClose}>
          {t('cancel')}
        </button>
      </div>
    </form>
  );
}
