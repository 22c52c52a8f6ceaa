import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf, t } from '../../common/translate';
import { decodeBytes } from '../../core/importing/decode';
import { checkSize } from '../../core/importing/size';
import type { Settings } from '../../core/schema/settings';
import { ask } from '../../protocol/ask';
import type { ImportReport } from '../../protocol/messages/importing';
import { askPastLock } from '../lock/ask-past-lock';
import { confirmingLock } from '../lock/confirm-lock';
import { withUndo } from '../settings/with-undo';
import { Field, submitting } from '../shared/controls';
import { Section } from '../shared/options-layout';
import { attempt } from '../shared/toast';
import { FORMAT_LABELS, Preview } from './preview';

/** A longer paste would make the text box crawl, so it goes straight to the preview. */
const LONG_PASTE = 20_000;

async function textOf(file: File): Promise<ReturnType<typeof decodeBytes>> {
  checkSize(file.size);
  return decodeBytes(new Uint8Array(await file.arrayBuffer()));
}

export function Import({ settings }: { settings: Settings }): JSX.Element {
  const [source, setSource] = useState<File | string | null>(null);
  const [format, setFormat] = useState('');
  const [read, setRead] = useState<{ text: string; report: ImportReport } | string>('');
  useEffect(() => {
    let isCurrent = true;
    const preview = async (from: File | string): Promise<typeof read> => {
      const { text, guessed } = typeof from === 'string' ? { text: from, guessed: null } : await textOf(from);
      const report = await ask('settings.import', { text, mode: 'replace', format: format || null, preview: true });
      return { text, report: guessed ? { ...report, notes: [t('importGuessed', guessed), ...report.notes] } : report };
    };
    setRead('');
    if (source !== null)
      void preview(source)
        .catch(messageOf)
        .then((result) => isCurrent && setRead(result));
    return () => (isCurrent = false);
  }, [source, format]);

  const take = (event: Event, data: DataTransfer | null): void => {
    const [file, text = ''] = [data?.files[0], data?.getData('text/plain')];
    if (!file && text.length < LONG_PASTE) return;
    event.preventDefault();
    setSource(file ?? text);
  };
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    setSource(input.files?.[0] ?? null);
    input.value = '';
  };
  const apply = (mode: 'merge' | 'replace', { text, report }: Exclude<typeof read, string>): void => {
    const run = (): Promise<ImportReport> => askPastLock('settings.import', { text, mode, format: format || null });
    confirmingLock(settings, mode === 'replace' ? report.lockMinutes : 0, () =>
      attempt(withUndo(run, t('imported'), report.hasHistory).then(() => setSource(null))),
    );
  };

  return (
    <div
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => take(event, event.dataTransfer)}
      onPaste={(event) => take(event, event.clipboardData)}
    >
      <Section title={t('importTitle')} intro={t('importIntro')}>
        <div class="row wrap fields">
          <label class="button file">
            <span>{t('importFile')}</span>
            <input class="unseen" type="file" onChange={choose} />
          </label>
          <label class="row wrap">
            <span class="soft">{t('importFormat')}</span>
            <select value={format} onChange={(event) => setFormat(event.currentTarget.value)}>
              <option value="">{t('importDetect')}</option>
              {Object.entries(FORMAT_LABELS).map(([id, label]) => (
                <option key={id} value={id}>
                  {t(label)}
                </option>
              ))}
            </select>
          </label>
        </div>
        {typeof read === 'string' ? (
          <form class="stack" onSubmit={submitting((form) => setSource(form.querySelector('textarea')?.value ?? ''))}>
            <Field label={t('importPaste')}>
              <textarea
                class="code"
                rows={3}
                spellcheck={false}
                defaultValue={typeof source === 'string' && source.length < LONG_PASTE ? source : ''}
              />
            </Field>
            {read && (
              <p class="notice warn" role="alert">
                {read}
              </p>
            )}
            <div>
              <button>{t('importPreview')}</button>
            </div>
          </form>
        ) : (
          <>
            <Preview report={read.report} settings={settings} />
            <div class="row wrap">
              <button class="primary" onClick={() => apply('merge', read)}>
                {t('importMerge')}
              </button>
              <button onClick={() => apply('replace', read)}>
                {t(read.report.format === 'offramp' ? 'importReplaceAll' : 'importReplaceGroups')}
              </button>
              <button onClick={() => setSource(null)}>{t('cancel')}</button>
            </div>
          </>
        )}
      </Section>
    </div>
  );
}
