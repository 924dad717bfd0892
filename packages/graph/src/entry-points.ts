import { isAbsolute, join } from 'node:path';
import { isPackaged } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import { conditionsOf, isBuiltIn, NODE } from './conditions';
import type { Rules } from './linker';
import { Modules, type Module } from './modules';
import type { Sources } from './sources';

const ownFiles = (paths: (string | undefined)[]): string[] =>
  paths.filter((path): path is string => !!path && isAbsolute(path) && !isPackaged(path));

function optionsIn(json = '{}'): object {
  try {
    return JSON.parse(json) as object;
  } catch {
    // The test run reports it.
    return {};
  }
}

/** The modules with which the run of a test file starts. It is made anew when files come or go. */
export class EntryPoints {
  readonly #host: Modules;
  readonly #byConditions = new Map<string, Modules>();
  readonly #setupFiles: string[];

  constructor(
    private readonly config: ProjectConfig,
    private readonly sources: Sources,
    private readonly rules: { tests: Omit<Rules, 'conditions'>; host: Rules },
  ) {
    this.#host = new Modules(sources, rules.host);
    const { setupFiles, setupFilesAfterEnv, snapshotSerializers } = config;
    this.#setupFiles = ownFiles([...setupFiles, ...setupFilesAfterEnv, ...snapshotSerializers]);
  }

  /** The test file itself first, then what is loaded for it unasked. */
  of(test: string): [Module, ...Module[]] {
    const { config } = this;
    const { environment = config.testEnvironment, environmentOptions } = this.sources.of(test);
    const options = { ...config.testEnvironmentOptions, ...optionsIn(environmentOptions) };
    const conditions = conditionsOf(environment, options);
    const nodeConditions = config.nodeConditions && environment !== 'browser';
    const key = JSON.stringify([conditions, nodeConditions]);
    const modules =
      this.#byConditions.get(key) ??
      new Modules(this.sources, { ...this.rules.tests, conditions, nodeConditions });
    this.#byConditions.set(key, modules);
    return [
      modules.at(test),
      ...this.#setupFiles.map((path) => modules.at(path)),
      ...(isBuiltIn(environment) ? [] : this.inHost(this.#findEnvironment(environment))),
    ];
  }

  /** Modules that are loaded outside any test. Packages are left out. */
  inHost(paths: (string | undefined)[]): Module[] {
    return ownFiles(paths).map((path) => this.#host.at(path));
  }

  forget(path: string): void {
    for (const modules of [this.#host, ...this.#byConditions.values()]) modules.forget(path);
  }

  #findEnvironment(name: string): (string | undefined)[] {
    const { rootDir } = this.config;
    return [`jest-environment-${name}`, name.replace('<rootDir>', rootDir)].map(
      (each) => this.rules.tests.tracer.trace(each, join(rootDir, '_'), ['require', ...NODE]).file,
    );
  }
}
