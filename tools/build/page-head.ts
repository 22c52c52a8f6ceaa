import { readFile } from 'node:fs/promises';
import type { BuildFile } from './extension';

const STYLES = 'css/base.css';
const HEAD = `<head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="referrer" content="no-referrer" />
    <link rel="icon" href="img/icon-32.png" />`;
const LINKS = `
    <link rel="stylesheet" href="${STYLES}" />
    <script src="js/browser.js" defer></script>`;
/** Each file that a page fetches puts off its first paint. A lean page holds the styles, and loads the facade later. */
const LEAN = '<head data-lean>';

/** Starts a page's head with what all pages need. The rest of the page, and any other file, stays as it is. */
export async function withSharedHead(file: BuildFile): Promise<BuildFile> {
  if (!file.relative.endsWith('.html')) return file;
  const html = file.contents.toString();
  const isLean = html.includes(LEAN);
  if (!isLean && !html.includes('<head>'))
    throw new Error(`static/${file.relative} needs a <head> for the shared tags.`);
  const shared = isLean ? `\n    <style>\n${await readFile(STYLES, 'utf8')}</style>` : LINKS;
  return { relative: file.relative, contents: html.replace(isLean ? LEAN : '<head>', () => HEAD + shared) };
}
