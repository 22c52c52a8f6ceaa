import type { Recipe } from '../../../core/recipe/recipe';
import type { Draft } from './draft';
import { metaOf, type Page, titleOf } from './page';

function webAddress(address: string | null | undefined, base: string): string | null {
  if (!address || !URL.canParse(address, base)) return null;
  const url = new URL(address, base);
  return /^https?:$/.test(url.protocol) ? url.href : null;
}

export function merge(drafts: Draft[], { document }: Page): Recipe | null {
  const first = <Value>(pick: (draft: Draft) => Value): NonNullable<Value> | null =>
    drafts.map(pick).find((it) => (Array.isArray(it) ? it.length : it)) ?? null;
  const ingredients = first((it) => it.ingredients);
  const steps = first((it) => it.steps);
  if (!ingredients || !steps) return null;
  return {
    title: first((it) => it.title) ?? titleOf(document),
    ingredients,
    steps,
    yield: first((it) => it.yield),
    minutes: {
      prep: first((it) => it.minutes?.prep),
      cook: first((it) => it.minutes?.cook),
      total: first((it) => it.minutes?.total),
    },
    notes: first((it) => it.notes) ?? [],
    image:
      first((it) => webAddress(it.image, document.baseURI)) ??
      webAddress(metaOf(document, 'og:image'), document.baseURI),
    author: first((it) => it.author),
  };
}
