import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

/**
 * TypeScript, but keeping the declarations in node_modules from one compile to the next. gulp-typescript would parse
 * them again each time, and they are far larger than the sources.
 */
export function cachingTypeScript(): typeof TypeScript {
  // An `import` would first scan all of the compiler for its exports.
  const typescript = createRequire(import.meta.url)('typescript') as typeof TypeScript;
  const parsed = new Map<string, TypeScript.SourceFile | undefined>();

  function createCompilerHost(options: TypeScript.CompilerOptions): TypeScript.CompilerHost {
    const host = typescript.createCompilerHost(options);
    return {
      ...host,
      getSourceFile(file, ...rest) {
        if (!file.includes('/node_modules/')) return host.getSourceFile(file, ...rest);
        if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, ...rest));
        return parsed.get(file);
      },
    };
  }
  return { ...typescript, createCompilerHost };
}
