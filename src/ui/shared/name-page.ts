import { t } from '../../common/translate';

/** Gives one of Offramp's own pages its title, language and direction. */
export function namePage(title: string): void {
  document.title = title;
  Object.assign(document.documentElement, { lang: t('locale'), dir: t('direction') });
}
