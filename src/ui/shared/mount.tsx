import { render, type JSX } from 'preact';
import { actOnce } from './act-once';
import { keepFocus } from './keep-focus';
import { namePage } from './name-page';
import { Toasts } from './toast';
import { refreshOnChange } from './use-background';

export function mount(title: string, page: JSX.Element): void {
  namePage(title);
  refreshOnChange();
  keepFocus();
  actOnce();
  render(
    <>
      {page}
      <Toasts />
    </>,
    document.body,
  );
}
