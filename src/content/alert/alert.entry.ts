import { goBack } from '../../common/go-back';
import { t } from '../../common/words';
import { provide } from '../features';
import { showAlert } from './show';

const stay = (): void => undefined;

provide('warning', ({ signal }) => {
  const site = location.hostname.replace(/^www\./, '');
  showAlert(
    t('timeEnding', site),
    [
      [t('leave'), goBack],
      [t('dismiss'), stay],
    ],
    signal,
  );
});

provide('notice', ({ signal }, text) => {
  showAlert(text, [[t('dismiss'), stay]], signal);
});
