import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../common/translate';
import type { ListName } from '../../core/changes/edit';
import { askPastLock } from '../lock/ask-past-lock';
import { removeItem, report } from './change-settings';
import { RemoveButton, submitting } from './controls';

interface Props<T> {
  list: ListName;
  items: T[];
  empty: string;
  nameOf: (item: T) => string;
  /** Makes an item from the form's `rule` and whatever fields `children` add. */
  itemFrom: (field: (name: string) => string) => unknown;
  detailOf?: (item: T, index: number) => ComponentChildren;
  children?: ComponentChildren;
}

/** A list in the settings whose items each name a site. */
export function SiteList<T>({ list, items, empty, nameOf, itemFrom, detailOf, children }: Props<T>): JSX.Element {
  const add = async (form: HTMLFormElement): Promise<void> => {
    const item = itemFrom((name) => (form.elements.namedItem(name) as HTMLInputElement).value.trim());
    report(await askPastLock('settings.edit', { edits: [{ kind: 'item.add', list, item }] }));
    form.reset();
  };
  return (
    <>
      {items.length === 0 ? (
        <p class="soft">{empty}</p>
      ) : (
        <ul class="items">
          {items.map((item, index) => (
            <li key={JSON.stringify(item)}>
              <span class="grow">{nameOf(item)}</span>
              {detailOf?.(item, index)}
              <RemoveButton name={nameOf(item)} onClick={() => removeItem(list, item, nameOf(item))} />
            </li>
          ))}
        </ul>
      )}
      <form class="row" onSubmit={submitting(add)}>
        <input
          class="grow"
          name="rule"
          required
          aria-label={t('siteToAdd')}
          placeholder="example.com"
          autocapitalize="off"
        />
        {children}
        <button>{t('add')}</button>
      </form>
    </>
  );
}

/** The sites on which a feature keeps quiet. */
export function IgnoreList(props: Pick<Props<string>, 'list' | 'items' | 'empty'>): JSX.Element {
  return <SiteList {...props} nameOf={String} itemFrom={(field) => field('rule')} />;
}
