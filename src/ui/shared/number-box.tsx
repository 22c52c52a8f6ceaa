import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../common/translate';
import { showError } from './toast';
import { useWish } from './use-background';

interface NumberProps {
  label: string;
  value: number | null;
  onChange: (value: number) => void;
  min?: number;
  max?: number;
  /** Zero is refused. */
  isPositive?: boolean;
  isWhole?: boolean;
  /** Shown while the box is empty, which is then allowed. `onChange` gets NaN for it. */
  whenEmpty?: string;
}

/** Leaves half-typed text such as `1.` alone, and reports when the person has finished. */
export function NumberBox({
  label,
  value,
  onChange,
  min = 0,
  max,
  isPositive,
  isWhole,
  whenEmpty,
}: NumberProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const shown = value === null || Number.isNaN(value) ? '' : String(value);
  const check = (box: HTMLInputElement): HTMLInputElement => {
    box.setCustomValidity(isPositive && box.valueAsNumber === 0 ? t('numberOverZero') : '');
    return box;
  };
  const [wish, make] = useWish<number>();
  const isTyping = useRef(false);
  // A change that was refused or held back must not stay on show, even in the box that has the focus.
  useLayoutEffect(() => {
    const box = input.current;
    if (!box || wish !== undefined || (isTyping.current && box === document.activeElement)) return;
    if (box.value !== shown || box.validity.badInput) box.value = shown;
    check(box);
  });
  const finish = (box: HTMLInputElement): void => {
    const isValid = check(box).validity.valid;
    // A form is not sent until the box is mended. Any other box is a setting, and shows the one in force.
    isTyping.current = !isValid && box.form !== null;
    if (isValid) make(box.valueAsNumber, onChange);
    else if (box.form) box.reportValidity();
    else make(box.valueAsNumber, () => showError(box.validationMessage));
  };
  return (
    <input
      ref={input}
      type="number"
      step={isWhole ? 1 : 'any'}
      aria-label={label}
      min={min}
      max={max}
      required={!whenEmpty}
      placeholder={whenEmpty}
      onInput={({ currentTarget: box }) => {
        isTyping.current = true;
        check(box);
      }}
      onChange={({ currentTarget: box }) => finish(box)}
    />
  );
}

export function NumberField(props: NumberProps): JSX.Element {
  return (
    <label class="stack tight">
      <span class="soft small">{props.label}</span>
      <NumberBox {...props} />
    </label>
  );
}
