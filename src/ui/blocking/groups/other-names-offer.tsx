import type { JSX, RefObject } from 'preact';
import { useMemo } from 'preact/hooks';
import { listed, t } from '../../../common/translate';
import { missingNames } from '../../../core/pages/other-names';
import { isExpression } from '../../../core/rules/expressions';

interface Props {
  /** The group's rules as they are typed, and as they were when the editor opened. */
  rules: string[];
  before: string[];
  box: RefObject<HTMLTextAreaElement | null>;
}

/** Offers the other names of the sites that were just added, and types them into the box. */
export function OtherNamesOffer({ rules, before, box }: Props): JSX.Element | null {
  const names = useMemo(() => {
    const had = new Set(before);
    // An expression cannot be tried until its engine is loaded.
    const plain = rules.filter((rule) => !isExpression(rule));
    return missingNames(
      plain,
      plain.filter((rule) => !had.has(rule)),
    );
  }, [rules, before]);
  if (!names.length) return null;
  const add = (): void => {
    const { current } = box;
    if (!current) return;
    current.value = [current.value.trimEnd(), ...names].join('\n');
    current.dispatchEvent(new Event('input', { bubbles: true }));
    current.focus();
  };
  return (
    <p class="row small">
      <span class="soft">{t('otherNames', listed(names))}</span>
      <button type="button" onClick={add}>
        {t('otherNamesAdd')}
      </button>
    </p>
  );
}
