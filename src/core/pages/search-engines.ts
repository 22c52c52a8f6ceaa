/** The referrers behind "Allow pages I reach from a search engine". Plain domains, since request rules take no other. */
export const SEARCH_ENGINES = `
  google.com google.co.uk google.ca google.com.au google.co.in google.ie google.co.nz google.co.za google.de google.at
  google.ch google.fr google.be google.nl google.es google.com.mx google.com.ar google.com.co google.cl google.it
  google.pt google.com.br google.pl google.se google.no google.dk google.fi google.cz google.com.tr google.com.ua
  google.co.jp google.co.kr google.com.tw google.co.id google.com.sa google.com.eg google.ae
  bing.com duckduckgo.com ecosia.org startpage.com qwant.com kagi.com mojeek.com search.brave.com search.yahoo.com
  search.yahoo.co.jp yandex.com yandex.ru baidu.com search.naver.com
  !mail.google.com !news.google.com !docs.google.com !chat.google.com`
  .trim()
  .split(/\s+/);
