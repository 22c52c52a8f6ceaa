import { RE2JS } from 're2js';
import type { ExpressionEngine } from './expressions';

export const re2Engine: ExpressionEngine = {
  compile(source) {
    const compiled = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
    return (text) => compiled.matcher(text).find();
  },
};
