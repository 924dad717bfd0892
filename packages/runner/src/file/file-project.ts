import type { EnvironmentClass } from '@quipt/environment';
import type { MatchersObject } from '@quipt/expect';
import type { ProjectConfig } from '@quipt/protocol';
import type { ModuleCache } from '@quipt/runtime';
import type { SnapshotResolver } from '@quipt/snapshot';

/** What the run of a file asks of its project. A worker's has it, and so does a browser page's. */
export interface FileProject {
  readonly config: ProjectConfig;
  readonly modules: ModuleCache;
  readonly snapshotResolver: Pick<SnapshotResolver, 'resolveSnapshotPath'>;
  /** The class for a name or a path, as the config or a docblock gives it. */
  environment(name: string): Promise<EnvironmentClass>;
  /** Matchers, and modules by their specifiers, that only this kind of project has. */
  readonly extras?: { matchers: MatchersObject; modules: Record<string, () => unknown> };
}
