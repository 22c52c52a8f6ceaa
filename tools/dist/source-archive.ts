import { readdirSync } from 'node:fs';
import { readFiles, type Files } from './files';

/** Only these go to reviewers, so that a key or a note left in the project's folder does not. */
const INCLUDED = [
  /^(?:_locales|bench|bin|css|docs|img|policies|src|static|store|test|tools|vendor)$/,
  /^(?:package|package-lock|tsconfig|manifest\.base)\.json$/,
  /^(?:gulpfile\.js|eslint\.config\.js|README\.md|LICENSE(?:\.\w+)?)$/,
  /^\.(?:gitignore|mocharc\.json|prettierignore|prettierrc\.json)$/,
];
const LITTER = /\/(?:\.|node_modules\/|Thumbs\.db$)|(?:~|\.(?:orig|rej|bak|swp|log|pem|key))$/;

/** What the source archive holds. Git is not asked, so an unpacked archive gives the same answer as a checkout. */
export function readSource(root = '.'): Files {
  const names = readdirSync(root).filter((name) => INCLUDED.some((pattern) => pattern.test(name)));
  const files = new Map([...readFiles(root, names)].filter(([name]) => !LITTER.test(name)));
  const notes = files.get('store/reviewers.md');
  return notes ? files.set('REVIEWERS.md', notes) : files;
}
