import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '../../common/translate';
import { parseAddress } from '../../core/rules/address';

/** It sits in the editor's form, so it has none of its own. */
export function AddList({ onAdd }: { onAdd: (url: string) => void }): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const [isRefused, setRefused] = useState(false);
  const add = (): void => {
    if (!box.current) return;
    const url = box.current.value.trim();
    const isGood = /^https:\/\/\S+$/i.test(url) && parseAddress(url) !== null;
    setRefused(!isGood);
    if (!isGood) return;
    onAdd(url);
    box.current.value = '';
    box.current.setCustomValidity('');
  };
  return (
    <div class="stack tight">
      <div class="row fields">
        <label class="stack tight grow">
          <span class="label">{t('listAddress')}</span>
          <input
            ref={box}
            inputMode="url"
            placeholder="https://example.com/list.txt"
            autocapitalize="off"
            spellcheck={false}
            // Saving must not drop an address that was typed and not added.
            onInput={({ currentTarget: it }) => it.setCustomValidity(it.value.trim() && t('listNotAdded'))}
            onInvalid={({ currentTarget }) => currentTarget.closest('details')?.setAttribute('open', '')}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              add();
            }}
          />
        </label>
        <button type="button" onClick={add}>
          {t('listAdd')}
        </button>
      </div>
      {isRefused && (
        <p class="error small" role="alert">
          {t('listBadAddress')}
        </p>
      )}
    </div>
  );
}
