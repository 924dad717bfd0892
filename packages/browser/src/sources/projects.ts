import type { ProjectConfig, WorkerSetup } from '@quipt/protocol';
import { Project } from './project';

/** The projects of a session, which all its pages share, and which stay warm between runs. */
export class Projects {
  readonly #loaded = new Map<string, Promise<Project>>();
  readonly #ready = new Map<string, Project>();
  #coverageKey = '';

  /** Readies them for a run, given the files that have changed since the last. */
  async prepare(setup: WorkerSetup, changed: string[]): Promise<void> {
    const { collectCoverage, collectCoverageFrom, coverageProvider } = setup.globalConfig;
    const scope = [collectCoverageFrom, coverageProvider, setup.changedFiles, setup.relatedSources];
    const coverageKey = JSON.stringify(collectCoverage && scope);
    if (coverageKey !== this.#coverageKey) this.#loaded.clear();
    this.#coverageKey = coverageKey;
    for (const [id, project] of this.#loaded) {
      await project.then(
        (each) => each.invalidate(changed),
        () => this.#loaded.delete(id),
      );
    }
  }

  async get(config: ProjectConfig, setup: WorkerSetup): Promise<Project> {
    const { globalConfig, changedFiles, relatedSources } = setup;
    const scope = { globalConfig, changedFiles, relatedSources };
    const project =
      this.#loaded.get(config.id) ??
      Project.load(config, globalConfig.collectCoverage ? scope : undefined);
    this.#loaded.set(config.id, project);
    this.#ready.set(config.id, await project);
    return project;
  }

  styles(path: string): boolean {
    return [...this.#ready.values()].some((project) => project.styles(path));
  }
}
