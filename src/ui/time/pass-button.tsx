import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import type { Offer } from '../../core/blocking/pass';
import { MINUTE, SECOND } from '../../core/time/local-clock';
import { whileVisible } from '../shared/clock';

export function PassButton({ offer, onTake }: { offer: Offer; onTake: () => void }): JSX.Element {
  const [waited, setWaited] = useState(0);
  const left = Math.ceil(offer.seconds - waited);
  useEffect(() => (left > 0 ? whileVisible(() => setWaited((seconds) => seconds + 1), SECOND) : undefined), [left > 0]);
  return (
    <button class="pass" disabled={left > 0} onClick={onTake}>
      {left > 0 ? t('pauseWaiting', duration(left * SECOND)) : t('pausePass', duration(offer.passMinutes * MINUTE))}
    </button>
  );
}
