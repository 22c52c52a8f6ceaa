import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../common/translate';
import { attempt } from './toast';
import { useWish } from './use-background';

interface ToggleProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

/** Goes back to `checked` if the change was refused, held or called off. */
function useToggle({ checked, onChange, disabled }: ToggleProps): {
  checked: boolean;
  disabled?: boolean;
  onChange: (event: { currentTarget: HTMLInputElement }) => void;
} {
  const [wish, make] = useWish<boolean>();
  return { checked: wish ?? checked, disabled, onChange: (event) => make(event.currentTarget.checked, onChange) };
}

/** For a setting that takes effect at once. With `bare`, only assistive technology gets the label. */
export function Switch(props: ToggleProps & { bare?: boolean }): JSX.Element {
  const { label, bare } = props;
  const input = <input type="checkbox" role="switch" aria-label={bare ? label : undefined} {...useToggle(props)} />;
  return bare ? (
    input
  ) : (
    <label class="row">
      <span class="grow">{label}</span>
      {input}
    </label>
  );
}

export function Checkbox(props: ToggleProps): JSX.Element {
  return (
    <label class="row">
      <input type="checkbox" {...useToggle(props)} />
      <span class="grow">{props.label}</span>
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
