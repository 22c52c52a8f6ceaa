// The bare name `punycode` is also a deprecated Node module, so the package is imported by its file.
declare module 'punycode/punycode.es6.js' {
  const punycode: { toASCII(host: string): string; toUnicode(host: string): string };
  export default punycode;
}
