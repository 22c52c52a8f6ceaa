import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';

const read = (file) => fs.readFileSync(file, 'utf8');
const withoutBlocks = (markdown) => markdown.replace(/^ *```[^]*?^ *```/gm, '');

function filesIn(folder, ending) {
  const names = fs.readdirSync(folder, { recursive: true });
  return names.filter((name) => ending.test(name)).map((name) => path.join(folder, name));
}

/** The anchors that GitHub gives a page's headings. It numbers a heading that is repeated. */
function anchorsOf(markdown) {
  const slugs = [...withoutBlocks(markdown).matchAll(/^#{1,6} (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function relativeLinksOf(markdown) {
  const prose = withoutBlocks(markdown).replace(/`[^`]*`/g, '');
  const targets = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)/gm)].map((match) => match[1] ?? match[2]);
  return targets.filter((target) => !URL.canParse(target));
}

function resolves(link, page) {
  const [name, anchor] = link.split('#').map(decodeURIComponent);
  const file = name ? path.join(path.dirname(page), name) : page;
  return fs.existsSync(file) && (anchor === undefined || anchorsOf(read(file)).includes(anchor));
}

describe('the manual', () => {
  it('has its links and anchors read as GitHub reads them', () => {
    const page = [
      '# A page’s `title`, here',
      '## Twice',
      '## Twice',
      '```sh\n# a comment [a](fenced.md)\n```',
      '[one](a.md#b), ![two](c.png), `[a](code.md)` and [a site](https://a.test/)',
      '[three]: ../d.md',
    ].join('\n\n');
    expect(anchorsOf(page)).to.deep.equal(['a-pages-title-here', 'twice', 'twice-1']);
    expect(relativeLinksOf(page)).to.deep.equal(['a.md#b', 'c.png', '../d.md']);
    expect(resolves('#offramp', 'README.md')).to.equal(true);
    expect(resolves('#no-such-heading', 'README.md')).to.equal(false);
    expect(resolves('docs/no-such-page.md', 'README.md')).to.equal(false);
  });

  it('has no relative link or anchor that leads nowhere', () => {
    const pages = ['README.md', ...filesIn('docs', /\.md$/)];
    const links = pages.flatMap((page) => relativeLinksOf(read(page)).map((link) => ({ page, link })));
    expect(links.length).to.be.above(pages.length);
    expect(links.filter(({ page, link }) => !resolves(link, page))).to.deep.equal([]);
  });

  it('has every page that the source names', () => {
    const sources = ['src', 'tools', 'vendor'].flatMap((folder) => filesIn(folder, /\.(?:tsx?|js)$/));
    const named = sources.flatMap((file) => read(file).match(/(?<![\w/])docs\/[\w/-]+\.md/g) ?? []);
    expect(named).not.to.be.empty;
    expect(named.filter((page) => !fs.existsSync(page))).to.deep.equal([]);
  });
});
