import type { JSX } from 'preact';
import type { ImportReport } from '../../protocol/replies';
import { t } from '../../common/words';

const SHOWN = 500;

export function LineErrors({ title, lines }: { title: string; lines: ImportReport['skipped'] }): JSX.Element | null {
  if (!lines.length) return null;
  return (
    <div class="notice warn stack tight" role="alert">
      <p class="label">{title}</p>
      <ul class="scrolls small" tabIndex={0}>
        {lines.slice(0, SHOWN).map(({ line, text, reason }, index) => (
          <li key={index}>{t('lineError', line, text.slice(0, 120), reason)}</li>
        ))}
        {lines.length > SHOWN && <li>{t('moreLines', lines.length - SHOWN)}</li>}
      </ul>
    </div>
  );
}
