import { readFiles, textOf, type Files } from './files';

/** What is typed or uploaded into the stores' forms. */
export interface Listing {
  purpose: string;
  amoCategories: string[];
  /** The reason for each permission, with `host_permissions` for the hosts. */
  permissions: Record<string, string>;
  description: string;
  files: Files;
}

export function readListing(folder = 'store'): Listing {
  const files = readFiles(folder);
  const fields = JSON.parse(textOf(files, 'listing.json') || '{}') as Partial<Listing>;
  const description = textOf(files, 'description.txt').trim();
  return { purpose: '', amoCategories: [], permissions: {}, ...fields, description, files };
}

/** For `web-ext sign --amo-metadata`. */
export function amoMetadata(listing: Listing, summary: string, license: string): object {
  return {
    summary: { 'en-US': summary },
    description: { 'en-US': listing.description },
    categories: listing.amoCategories,
    version: { license, approval_notes: textOf(listing.files, 'reviewers.md') },
  };
}
