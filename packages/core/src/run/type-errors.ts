import { UsageError, type ProjectConfig, type RunConfig, type TestFile } from '@quipt/protocol';
import type { CheckerPool, Checks, ProjectCheck } from '@quipt/typecheck/internal';
import { loadTypecheck, mayCheckTypes } from '../typecheck';
import { hookFailure, modulesOf, type Hook } from './global-hooks';

const HOOKS: Hook[] = ['globalSetup', 'globalTeardown'];

/** The type checks that run beside the tests where Quipt stands in for `ts-jest`. */
export class TypeErrors {
  readonly #projects = new Map<ProjectConfig, ProjectCheck>();
  readonly #warned = new Set<string>();
  #checks: Checks | undefined;
  #setupError: Promise<string | undefined> | undefined;

  /** @param config Its projects are those that have files to run. */
  constructor(
    private readonly config: RunConfig,
    private readonly checkers: () => CheckerPool,
  ) {}

  get isChecking(): boolean {
    return this.#projects.size > 0;
  }

  /** Whether a verdict may have to wait for the compiler. */
  get isBusy(): boolean {
    return [...this.#projects.values()].some((check) => check.isBusy);
  }

  /** Call it after `globalSetup`, which may write sources. Only the first call counts. */
  start(files: TestFile[]): void {
    if (this.#setupError) return;
    const hooks = HOOKS.flatMap((hook) => [...modulesOf(hook, this.config)]);
    for (const config of this.config.projects.filter(mayCheckTypes)) {
      const { Checks, ProjectCheck, usableEntries } = loadTypecheck();
      const entries = usableEntries(config);
      if (entries.length === 0) continue;
      const testFiles = files.flatMap((file) => (file.context.config === config ? file.path : []));
      const hostModules = hooks.flatMap(([path, project]) => (project === config ? path : []));
      if (config.snapshotResolver) hostModules.push(config.snapshotResolver);
      const request = { config, entries, testFiles, hostModules };
      this.#checks ??= new Checks(this.checkers());
      this.#projects.set(config, new ProjectCheck(this.#checks, request));
    }
    this.#setupError = this.#errorInHook('globalSetup');
  }

  /** What `ts-jest` would have failed a test file with, given the files that it loaded. */
  async errorFor({ context, path }: TestFile, loaded: string[] = []): Promise<string | undefined> {
    return (await this.#setupError) ?? this.#errorIn(context.config, [...loaded, path]);
  }

  /** Checks until a run has ended, and then fails it if `globalTeardown` had a type error. */
  async until<T>(run: Promise<T>): Promise<T> {
    try {
      const result = await run;
      const message = await this.#errorInHook('globalTeardown');
      if (message !== undefined) throw new UsageError(message);
      return result;
    } finally {
      this.stop();
    }
  }

  /** Nothing is judged after this. */
  stop(): void {
    this.#projects.clear();
    this.#checks?.stop();
  }

  async #errorInHook(hook: Hook): Promise<string | undefined> {
    for (const [path, project] of this.isChecking ? modulesOf(hook, this.config) : []) {
      const { filesLoadedWith } =
        require('@quipt/host-loader/internal') as typeof import('@quipt/host-loader/internal');
      const error = await this.#errorIn(project, filesLoadedWith(path));
      if (error !== undefined) return hookFailure(hook, path, error);
    }
    return undefined;
  }

  async #errorIn(project: ProjectConfig, paths: string[]): Promise<string | undefined> {
    const verdict = await this.#projects.get(project)?.verdictOn(paths);
    if (!this.isChecking) return verdict?.error;
    for (const warning of verdict?.warnings ?? []) {
      if (this.#warned.has(warning)) continue;
      this.#warned.add(warning);
      process.stderr.write(`Warning from ts-jest's diagnostics.warnOnly:\n${warning}\n\n`);
    }
    return verdict?.error;
  }
}
