import { sep } from 'node:path';
import type { DiskView } from '@quipt/inputs';
import { asOwnWork, openAllDoors, type Door } from '@quipt/isolation/internal';
import type { Transformer } from '@quipt/project-transformer';
import type { Input, ProjectConfig, Trace } from '@quipt/protocol';
import type { ModuleCache } from '@quipt/runtime';
import type { DiskInputKind } from '../fingerprints';
import type { DiskFacts } from './disk-facts';
import { HostModules, isOwnFile } from './host-modules';
import { Traces, UsedInputs } from './observations';
import { watchModules, type ModuleObserver } from './watch-modules';
import type { OutsideListener } from './watch-outside';
import { watchProcess } from './watch-process';

/** What a worker keeps warm for one project. */
export interface RecordedProject {
  config: ProjectConfig;
  modules: ModuleCache;
  transformer: Transformer;
  snapshotResolver: { resolveSnapshotPath(testPath: string): string };
  /** The view by which its modules are remembered. */
  view: DiskView;
  /** The specifiers under which an environment that is not built in is looked for. */
  environmentRequests(name: string): { specifiers: string[]; conditions: string[] };
}

/** What a worker's projects have in common. */
export interface Shared {
  facts: DiskFacts;
  /** What custom environments did as they loaded, which they do once, for whichever project is first. */
  loading: UsedInputs;
}

const JSDOM_PACKAGES = ['jest-environment-jsdom', 'jsdom'];
const OWN_CACHES = /^(?:jsdom|project|shared)-[\da-z]+\b/;

type EnvironmentKind = 'node' | 'jsdom' | 'custom';

function kindOf(environment: string): EnvironmentKind {
  const name = environment.replace(/^jest-environment-/, '');
  return name === 'node' || name === 'jsdom' ? name : 'custom';
}

/** Finds out what the test files of one project depend on, in one worker, one file at a time. */
export class Recorder implements OutsideListener {
  readonly modules: ModuleObserver;
  readonly #traces = new Traces();
  readonly #hostModules: HostModules;
  /** An environment's modules load once, so what they did then counts for each file that follows. */
  readonly #lasting: Record<EnvironmentKind, UsedInputs>;
  #kind: EnvironmentKind = 'node';
  #file: UsedInputs | undefined;
  #target: UsedInputs | undefined;

  constructor(
    private readonly project: RecordedProject,
    private readonly shared: Shared,
    private readonly checkout: string,
  ) {
    this.#lasting = { node: new UsedInputs(), jsdom: new UsedInputs(), custom: new UsedInputs() };
    this.#hostModules = new HostModules(this, project.transformer);
    this.modules = watchModules(project, this, shared.facts, checkout);
  }

  saw(input: Input, fingerprint?: string): void {
    this.#target?.saw(input, fingerprint);
  }

  cannotFollow(deed: string): void {
    this.#target?.cannotFollow(deed);
  }

  sawPath(kind: DiskInputKind, path: string): void {
    if (this.#target && !this.#isOwn(path)) this.shared.facts.tell(this, kind, path);
  }

  /** The modules of a custom environment run as a part of Quipt's own work of loading them. */
  hears({ kind }: Door, isOwnWork: boolean): boolean {
    if (!this.#target || this.shared.facts.isLooking) return false;
    if (this.#target === this.#file) return !isOwnWork;
    return kind !== 'addon' && kind !== 'realm' && (!isOwnWork || this.#kind === 'custom');
  }

  /** Starts on a file, before its environment is loaded. */
  begin(testPath: string, environment: string): void {
    const { config, snapshotResolver } = this.project;
    this.#target = this.#file = new UsedInputs();
    this.sawPath('file', snapshotResolver.resolveSnapshotPath(testPath));
    this.#kind = config.snapshotResolver ? 'custom' : kindOf(environment);
    if (kindOf(environment) === 'custom') {
      const { specifiers, conditions } = this.project.environmentRequests(environment);
      this.#lookUp(specifiers, conditions);
    }
    if (this.#kind === 'node') return;

    this.#lookUp(JSDOM_PACKAGES, []);
    openAllDoors();
    this.#target = this.#kind === 'custom' ? this.shared.loading : this.#lasting.jsdom;
    // It can read the real variables, and the test's before we have a chance to watch those.
    if (this.#kind === 'custom') this.saw(['all-variables']);
  }

  /** Call it once the environment is set up. */
  enter(global: object): void {
    this.#target = this.#file;
    watchProcess(global, this, this.checkout);
  }

  /** Ends the file. One that never began has nothing to tell. */
  finish(): Trace | undefined {
    const file = this.#file;
    if (!file) return undefined;
    const parts = [file, (this.#target = this.#lasting[this.#kind])];
    this.#file = this.#target;
    if (this.#kind === 'jsdom') asOwnWork(() => this.#hostModules.tellVersions());
    if (this.#kind === 'custom') {
      asOwnWork(() => this.#hostModules.tellModules());
      parts.push(this.shared.loading);
    }
    this.#target = this.#file = undefined;
    return this.#traces.of(parts);
  }

  #lookUp(specifiers: string[], conditions: string[]): void {
    const { config, modules } = this.project;
    const from = `${config.rootDir}/_`;
    for (const specifier of specifiers) {
      const found = modules.resolver.tryResolve(specifier, from, { conditions });
      this.modules.resolved(specifier, from, conditions, found);
    }
  }

  /** Quipt loads parts of itself, and reads its caches, while an environment loads. */
  #isOwn(path: string): boolean {
    const folder = this.project.config.cacheDirectory + sep;
    if (path.startsWith(folder) && OWN_CACHES.test(path.slice(folder.length))) return true;
    return this.#target !== this.#file && isOwnFile(path);
  }
}
