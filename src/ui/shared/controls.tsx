import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../common/translate';
import { attempt } from './toast';

interface ToggleProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

/** For a setting that takes effect at once. With `bare`, only assistive technology gets the label. */
export function Switch({ label, checked, onChange, disabled, bare }: ToggleProps & { bare?: boolean }): JSX.Element {
  const input = (
    <input
      type="checkbox"
      role="switch"
      checked={checked}
      disabled={disabled}
      aria-label={bare ? label : undefined}
      onChange={(event) => onChange(event.currentTarget.checked)}
    />
  );
  return bare ? (
    input
  ) : (
    <label class="row">
      <span class="grow">{label}</span>
      {input}
    </label>
  );
}

export function Checkbox({ label, checked, onChange }: ToggleProps): JSX.Element {
  return (
    <label class="row">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span class="grow">{label}</span>
    </label>
  );
}

export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="stack tight">
      <label class="stack tight">
        <span class="label">{label}</span>
        {children}
      </label>
      {hint && <p class="soft small">{hint}</p>}
    </div>
  );
}

export function RemoveButton({ name, onClick }: { name: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="quiet" aria-label={t('removeNamed', name)} onClick={onClick}>
      {t('remove')}
    </button>
  );
}

export function Logo({ size }: { size: number }): JSX.Element {
  return <img src="img/icon-48.png" alt="" width={size} height={size} />;
}

const busyForms = new WeakSet<HTMLFormElement>();

/** A form's submit handler that stays on the page. While its promise is open the form is not sent again, and a refusal is shown. */
export function submitting(submit: (form: HTMLFormElement) => unknown): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    if (busyForms.has(form)) return;
    const work = Promise.resolve(submit(form));
    busyForms.add(form);
    attempt(work.finally(() => busyForms.delete(form)));
  };
}
