import type TS from 'typescript';
import type { TypeScript } from './compiler-setup';

/** Parsed declaration files, which the projects of a monorepo mostly have in common. */
export class DeclarationFiles {
  readonly #known = new Map<string, TS.SourceFile>();

  /** Makes `host` take them from here. It still reads each one, so that the look is noted. */
  lendTo(host: TS.CompilerHost, ts: TypeScript, options: TS.CompilerOptions): void {
    // Before 5.3, a source file held the module resolutions of its program.
    if (!('JSDocParsingMode' in ts)) return;
    const parse = host.getSourceFile.bind(host);
    const settings = JSON.stringify([
      ts.version,
      options.target,
      options.strict,
      options.alwaysStrict,
      options.moduleDetection,
    ]);
    host.getSourceFile = (path, how, ...rest) => {
      if (!/\.d\.[cm]?ts$/.test(path)) return parse(path, how, ...rest);
      const key = `${settings} ${typeof how === 'object' ? how.impliedNodeFormat : ''} ${path}`;
      const known = this.#known.get(key);
      if (known && known.text === host.readFile(path)) return known;
      // Their own diagnostics never count, and no other file's depend on their comments.
      const jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
      const file = parse(
        path,
        typeof how === 'object' ? { ...how, jsDocParsingMode } : how,
        ...rest,
      );
      if (file) this.#known.set(key, file);
      return file;
    };
  }
}
