import type { ProjectConfig } from '@quipt/protocol';
import type { ResolveOptions, Resolver } from '@quipt/resolve';
import { exportConditions } from '@quipt/resolve/internal';

/** Tells a project's transformer what this worker is about to load. */
export class FileForecast {
  testPath: string | undefined;
  /** A guess, since the environment's own conditions are not known here. */
  readonly #asRequire: ResolveOptions;

  constructor(
    private readonly config: ProjectConfig,
    private readonly resolver: Resolver,
  ) {
    this.#asRequire = { conditions: exportConditions('require', [], config) };
  }

  entries(): string[] {
    const { setupFiles, setupFilesAfterEnv } = this.config;
    return [...(this.testPath ? [this.testPath] : []), ...setupFiles, ...setupFilesAfterEnv];
  }

  resolve(specifier: string, from: string): string | undefined {
    return this.resolver.tryResolve(specifier, from, this.#asRequire);
  }
}
