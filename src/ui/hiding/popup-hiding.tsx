import type { JSX } from 'preact';
import { t } from '../../common/translate';
import { writtenSelector } from '../../core/schema/shadow-selector';
import { ask } from '../../protocol/ask';
import type { ThisSite } from '../../protocol/messages/toolbar';
import { removeItem } from '../shared/change-settings';
import { RemoveButton } from '../shared/controls';
import { attempt } from '../shared/toast';
import { SiteSwitches } from './preset-switch';

export function Hiding({ tabId, presets, ownParts }: ThisSite): JSX.Element {
  const missing = presets.find(({ isMissing }) => isMissing);
  const pick = (repairs?: string): void => attempt(ask('picker.start', { tabId, repairs }).then(() => window.close()));
  return (
    <>
      {presets.length > 0 && <SiteSwitches presets={presets} />}
      {ownParts.length > 0 && (
        <ul class="own-parts">
          {ownParts.map((part) => (
            <li key={part.rule + part.selector} class="row">
              <span class="grow clip code">{writtenSelector(part.selector)}</span>
              <RemoveButton name={part.selector} onClick={() => removeItem('hide.custom', part, part.selector)} />
            </li>
          ))}
        </ul>
      )}
      {missing && (
        <div class="notice warn row wrap small">
          <span class="grow">{t('presetMissing', t(missing.label))}</span>
          <button onClick={() => pick(missing.id)}>{t('presetRepair')}</button>
        </div>
      )}
      <button class="quiet start" onClick={() => pick()}>
        {t('pickStart')}
      </button>
    </>
  );
}
