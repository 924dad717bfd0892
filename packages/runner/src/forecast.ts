import type { ProjectConfig } from '@quipt/protocol';
import type { Resolver } from '@quipt/resolve';

/** A guess, since the environment's own conditions are not known here. */
const AS_REQUIRE = { conditions: ['require', 'default'] };

/** Tells a project's transformer what this worker is about to load. */
export class FileForecast {
  testPath: string | undefined;

  constructor(
    private readonly config: ProjectConfig,
    private readonly resolver: Resolver,
  ) {}

  entries(): string[] {
    const { setupFiles, setupFilesAfterEnv } = this.config;
    return [...(this.testPath ? [this.testPath] : []), ...setupFiles, ...setupFilesAfterEnv];
  }

  resolve(specifier: string, from: string): string | undefined {
    return this.resolver.tryResolve(specifier, from, AS_REQUIRE);
  }
}
