/** Groups, the addresses that they stop, and the addresses that must load. Shared by the model and by real WebKit. */
export const WEBKIT_TABLE = [
  {
    title: 'a domain, and not its look-alikes',
    groups: [{ rules: ['a.test'] }],
    stops: ['a.test/', 'm.a.test/x?y', 'a.test:8080/', 'a.test./', 'me:pw@a.test/'],
    loads: ['ok.test/', 'a.test.au/', 'a.tests/', 'ba.test/', 'a-test/', 'ok.test/a.test/', 'a.test:1@ok.test/'],
  },
  {
    title: 'paths, queries, wildcards and ports, each on its own host',
    groups: [{ rules: ['p.test/r/all', 'q.test/watch?v=1', 'h.test/$', '*.s.test', 'c.test/*ad*', 'port.test:80'] }],
    stops: ['p.test/R/all/top', 'q.test/watch?t=2&v=1', 'h.test/?x', 'm.s.test/', 'c.test/%C3%A9/bad', 'port.test/'],
    loads: [
      'p.test/r/allergy',
      'ok.test/r/all',
      'q.test/watch?v=12',
      'h.test/x',
      's.test/',
      'c.test/%C3%AD',
      'port.test:81/',
    ],
  },
  {
    title: 'every host on an implied port',
    groups: [{ rules: ['*:80'] }],
    stops: ['a.test/', '[::1]/'],
    loads: ['a.test:8080/'],
  },
  {
    title: 'exceptions, and nothing that only mentions one',
    groups: [{ rules: ['e.test', '!e.test/docs', '!mail.e.test', '!e.test/@me', 'w.test', '!www.w.test'] }],
    stops: ['e.test/', 'e.test/docs-old', 'e.test/?mail.e.test', 'gmail.e.test/', 'e.test/me', 'm.w.test/'],
    loads: ['e.test/docs/1', 'mail.e.test/', 'x.mail.e.test/', 'e.test/@me', 'e.test/%40me', 'www.w.test/'],
  },
  {
    title: 'what one group excepts and another lists',
    groups: [{ rules: ['*', '!b.test', '!ok.test'] }, { rules: ['b.test/feed'] }],
    stops: ['any.test/', 'b.test/feed', 'ok.test.au/'],
    loads: ['b.test/', 'ok.test/'],
  },
  {
    title: 'a pause, unless its own site has a pass',
    groups: [{ rules: ['a.test', 'a.tests', 'b.test'], action: 'pause' }, { rules: ['a.test/never'] }],
    passes: ['a.test'],
    stops: ['b.test/', 'a.tests/', 'a.test/never'],
    loads: ['a.test/', 'm.a.test/'],
  },
  {
    title: 'a site and not its exception, below another stop',
    groups: [{ rules: ['a.test', 'b.test', '!b.test/docs'] }],
    stops: ['a.test/', 'b.test/'],
    loads: ['b.test/docs'],
  },
  {
    title: 'each group’s sites and not its exceptions, with a pass between the groups',
    groups: [
      { rules: ['a.test', '!a.test/docs'] },
      { rules: ['b.test', '!b.test/docs', 'c.test'] },
      { rules: ['d.test', 'e.test', '!e.test/docs', 'f.test'], action: 'pause' },
    ],
    passes: ['d.test'],
    stops: ['a.test/', 'b.test/', 'c.test/', 'e.test/', 'f.test/'],
    loads: ['a.test/docs', 'b.test/docs', 'd.test/', 'e.test/docs'],
  },
  {
    title: 'punctuation, escaped or not',
    groups: [{ rules: ["a.test/s?q=it's", 'a.test/w/x_(y)', 'a.test/@me', 'a.test/~u'] }],
    stops: ["s?q=it's", 'w/x_(y)', 'w/x_%28y%29', 'w/x%5F%28y)', '@me', '%40me', '~u', '%7eu'].map(
      (it) => `a.test/${it}`,
    ),
    loads: ['a.test/s?q=its', 'a.test/w/x_y', 'a.test/me', 'a.test/@40me'],
  },
].map(({ stops, loads, passes = [], ...row }) => ({
  ...row,
  passes,
  stops: stops.map((it) => new URL(`http://${it}`).href),
  loads: loads.map((it) => new URL(`http://${it}`).href),
}));
