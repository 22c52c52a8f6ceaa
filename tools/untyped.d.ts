// The parts that the tools use of packages that publish no types.

declare module 'gulp-run-sequence' {
  export default function runSequence(
    ...stepsThenCallback: [...(string | string[])[], (failure?: { task: string; err: Error }) => void]
  ): void;
}

declare module 'web-ext' {
  export interface ExtensionRunner {
    reloadAllExtensions(): Promise<unknown>;
    registerCleanup(onExit: () => void): void;
    exit(): Promise<void>;
  }
  export interface LintMessage {
    code: string;
    message: string;
    description: string;
    file?: string;
    line?: number;
  }
  const webExt: {
    cmd: {
      run(options: object, overrides: object): Promise<ExtensionRunner>;
      lint(options: object, overrides: object): Promise<{ errors: LintMessage[]; warnings: LintMessage[] }>;
    };
  };
  export default webExt;
}

declare module 'event-stream' {
  const es: {
    merge(streams: NodeJS.ReadableStream[]): NodeJS.ReadableStream;
    through(): NodeJS.ReadWriteStream;
  };
  export default es;
}

declare module 'gulp-zip' {
  export default function gulpZip(name: string, options: { modifiedTime: Date }): NodeJS.ReadWriteStream;
}
