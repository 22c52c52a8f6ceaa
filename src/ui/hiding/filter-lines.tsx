import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../common/translate';
import type { Edit } from '../../core/changes/edit';
import { filterLinesOf, readFilterLines } from '../../core/hiding/filter-lines';
import { say } from '../../core/phrases';
import type { Settings } from '../../core/schema/settings';
import type { ImportReport } from '../../protocol/messages/importing';
import { askPastLock } from '../lock/ask-past-lock';
import { report } from '../shared/change-settings';
import { Field, submitting } from '../shared/controls';
import { download } from '../shared/download';
import { LineErrors } from '../shared/line-errors';

/** Custom hiding, to and from an ad blocker's list. */
export function FilterLines({ custom }: Pick<Settings['hide'], 'custom'>): JSX.Element {
  const [badLines, setBadLines] = useState<ImportReport['skipped']>([]);
  const showBad = (lines: ReturnType<typeof readFilterLines>['skipped']): void =>
    setBadLines(lines.map((line) => ({ ...line, reason: say(line.reason, offramp.text) })));
  const add = async (text: string): Promise<void> => {
    const { parts, skipped } = readFilterLines(text);
    const fresh = parts.filter(
      (part) => !custom.some(({ rule, selector }) => rule === part.rule && selector === part.selector),
    );
    const edits = (kind: 'item.add' | 'item.remove'): Edit[] =>
      fresh.map((item) => ({ kind, list: 'hide.custom', item }));
    showBad(skipped);
    const changed = await askPastLock('settings.edit', { edits: edits('item.add') });
    report(changed, { done: t('filterLinesAdded', fresh.length), undo: edits('item.remove') });
  };
  const dropMended = (text: string): void => {
    if (badLines.length)
      showBad(readFilterLines(text).skipped.filter((it) => badLines.some((bad) => bad.text === it.text)));
  };
  return (
    <details class="fold">
      <summary>{t('filterLinesTitle')}</summary>
      <div>
        <form class="stack" onSubmit={submitting((form) => add(form.querySelector('textarea')?.value ?? ''))}>
          <Field label={t('filterLinesPaste')}>
            <textarea
              class="code"
              rows={3}
              required
              spellcheck={false}
              placeholder="example.com###feed"
              onInput={({ currentTarget }) => dropMended(currentTarget.value)}
            />
          </Field>
          <LineErrors title={t('filterLinesBad')} lines={badLines} />
          <div class="row wrap">
            <button>{t('filterLinesImport')}</button>
            <button
              type="button"
              disabled={!custom.length}
              onClick={() => download('offramp-hiding.txt', filterLinesOf(custom), 'text/plain')}
            >
              {t('filterLinesExport')}
            </button>
          </div>
        </form>
      </div>
    </details>
  );
}
