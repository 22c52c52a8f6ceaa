import { render, type JSX } from 'preact';
import { keepFocus } from './keep-focus';
import { namePage } from './name-page';
import { Toasts } from './toast';
import { refreshOnChange } from './use-background';

export function mount(title: string, page: JSX.Element): void {
  namePage(title);
  refreshOnChange();
  keepFocus();
  render(
    <>
      {page}
      <Toasts />
    </>,
    document.body,
  );
}
