import { useEffect, useState } from 'preact/hooks';
import { ask } from '../../protocol/ask';
import type { Value } from '../../protocol/replies';
import type { Fields, RequestType } from '../../protocol/requests';
import { onSignal } from '../../protocol/signals';
import { attempt } from './toast';

const changes = new EventTarget();

/** Asks again for everything that this page shows. */
export function refresh(): undefined {
  changes.dispatchEvent(new Event('change'));
}

export function refreshOnChange(): void {
  onSignal('changed', refresh);
}

/** The background's answer, kept up to date. Null until the first one comes. */
export function useRemote<T extends RequestType>(
  type: T,
  fields: Fields<T>,
  first: Value<T> | null = null,
): Value<T> | null {
  const [value, setValue] = useState(first);
  useEffect(() => {
    let latest = 0;
    const load = (): void => {
      const turn = ++latest;
      attempt(ask(type, fields).then((answer) => turn === latest && setValue(() => answer)));
    };
    load();
    changes.addEventListener('change', load);
    return () => {
      latest++;
      changes.removeEventListener('change', load);
    };
  }, [type, JSON.stringify(fields)]);
  return value;
}
