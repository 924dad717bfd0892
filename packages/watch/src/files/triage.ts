import type { Session } from '@quipt/core';
import type { Reporter } from '@quipt/protocol';
import { statOf, type Change } from './file-tree';
import { OwnWrites } from './own-writes';
import type { Roles } from './roles';

export interface Reactions {
  /** @param related The test files that import what changed. */
  rerun(related: Set<string>): void;
  reload(): void;
  /** A change starts no run, on the guess that the run itself made it. */
  passOver(path: string): void;
}

/**
 * Decides what changed files call for. A change that tests import restarts a run at once. Any other
 * may be the run's own doing, so it is judged when the run has ended.
 */
export class Triage {
  #run: OwnWrites | undefined;
  #held: string[] = [];
  /** For each file that a run may have written, the first such run. */
  readonly #suspects = new Map<string, OwnWrites>();

  constructor(
    private readonly session: Pick<Session, 'findRelatedTests' | 'hasServed' | 'invalidate'>,
    private readonly roles: Roles,
    private readonly reactions: Reactions,
  ) {}

  /** Returns the observer that the run has to be given. */
  runStarted(): Reporter {
    this.#run = new OwnWrites();
    return this.#run.observer;
  }

  async runEnded(): Promise<void> {
    this.#run?.end();
    await this.#judge(this.#held.splice(0));
  }

  async accept(changes: Change[]): Promise<void> {
    const paths = changes.map(({ path }) => path);
    for (const { path, isNew } of changes) if (isNew) this.#run?.created.add(path);
    const isSource = (path: string) =>
      this.roles.of(path, this.session.hasServed?.(path)) === 'source';
    if (this.forget(paths)) this.reactions.reload();
    else await this.#judge(paths.filter(isSource));
  }

  /** Makes the next run read these files anew. Tells whether it needs the config read again. */
  forget(paths: string[]): boolean {
    if (paths.length > 0) this.session.invalidate(paths);
    // The host has loaded some itself: reporters, global hooks, what the config imports.
    for (const path of paths) delete require.cache[path];
    return paths.some((path) => this.roles.of(path) === 'config');
  }

  async #judge(paths: string[]): Promise<void> {
    const run = this.#run;
    if (!run) return;

    const unsure: string[] = [];
    for (const path of new Set(paths)) {
      const cameAndWent = run.created.has(path) && !statOf(path);
      if (run.mayBeRewriting(path)) this.#held.push(path);
      else if (!cameAndWent && !run.wasRewritten(path) && !this.#isOfGlobalHook(path, run))
        unsure.push(path);
    }
    if (unsure.length === 0) return;

    const related = await this.session.findRelatedTests(unsure);
    const isLoaded =
      related.size > 0 || unsure.some((path) => this.roles.setupFiles.includes(path));
    if (!isLoaded && !run.hasEnded) return void this.#held.push(...unsure);
    const causes = isLoaded ? unsure : unsure.filter((path) => !this.#isOutput(path, run));
    if (causes.length > 0) this.reactions.rerun(related);
  }

  /** A global hook may generate sources, which would otherwise restart the run for ever. */
  #isOfGlobalHook(path: string, run: OwnWrites): boolean {
    const phase = this.roles.hasGlobalHooks && run.phaseOf(path);
    return (phase === 'setting up' || phase === 'reporting') && this.#isWrittenAgain(path, run);
  }

  #isOutput(path: string, run: OwnWrites): boolean {
    const phase = run.phaseOf(path);
    return phase === 'reporting' || (phase === 'testing' && this.#isWrittenAgain(path, run));
  }

  /** The first time, it may have been the user, who must not be left with a stale verdict. */
  #isWrittenAgain(path: string, run: OwnWrites): boolean {
    if (!this.#suspects.has(path)) this.#suspects.set(path, run);
    if (this.#suspects.get(path) === run) return false;
    this.reactions.passOver(path);
    return true;
  }
}
