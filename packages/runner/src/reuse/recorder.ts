import { dirname, sep } from 'node:path';
import { ABSENT, codeFingerprint } from '@quipt/protocol';
import type { Input, Observation, Trace } from '@quipt/protocol';
import type { ResolveOptions } from '@quipt/resolve';
import type { RuntimeObserver } from '@quipt/runtime';
import type { Project } from '../project';
import { HostModules } from './host-modules';
import { keyOf, Observations, type Testimony, type Witness } from './observations';
import { attach, before, tapsOn } from './taps';
import type { CoreWatch } from './watch-core';
import { sawPath } from './watch-fs';
import { watchProcess } from './watch-process';

const JSDOM_PACKAGES = ['jest-environment-jsdom', 'jsdom'];
const OWN_CACHES = /^(?:jsdom|project|shared)-[\da-z]+\b/;

/** Inputs by their numbers, and the first thing that could not be followed. */
interface Ledger {
  used: Set<number>;
  deed?: string;
}

type EnvironmentKind = 'node' | 'jsdom' | 'custom';

function kindOf(environment: string): EnvironmentKind {
  const name = environment.replace(/^jest-environment-/, '');
  return name === 'node' || name === 'jsdom' ? name : 'custom';
}

/** Finds out what the test files of one project depend on, in one worker, one file at a time. */
export class Recorder implements Witness {
  readonly #observations = new Observations();
  readonly #hostModules = new HostModules();
  /** An environment's modules load once, so what they did then counts for each file that follows. */
  readonly #lasting: Record<EnvironmentKind, Ledger> = {
    node: { used: new Set() },
    jsdom: { used: new Set() },
    custom: { used: new Set() },
  };
  #kind: EnvironmentKind = 'node';
  #file: Ledger | undefined;
  #ledger: Ledger | undefined;

  constructor(
    private readonly project: Project,
    private readonly core: CoreWatch,
    private readonly loading: Testimony,
    private readonly checkout: string,
  ) {
    this.#watchResolver();
  }

  /** For the runtime, beside the lookups that are heard at the resolver. */
  observer(): RuntimeObserver {
    return {
      file: (path) => this.#sawModule(path),
      coreModule: (name, exports) => {
        if (name === 'module') this.core.watchLoader(exports as { prototype: object });
        else this.core.watch(name);
      },
      resolved: (specifier, from, conditions, result) => {
        const { config, modules } = this.project;
        if (!modules.prefetcher.isEnabled) return;
        if (config.resolver) this.lost('has a resolver that may be asynchronous');
        this.#sawResolution(specifier, from, { conditions }, result);
      },
    };
  }

  /** Has a `jest` object tell when the seed, which differs from run to run, is asked for. */
  watchSeed(jest: object): void {
    const around = before(() => this.saw(['seed']));
    attach(tapsOn(jest, (name) => (name === 'getSeed' ? around : undefined)));
  }

  saw(input: Input, fingerprint?: string): void {
    if (input[0] === 'file' && this.#isOwnCache(input[1])) return;
    this.#note(keyOf(input, fingerprint), () =>
      fingerprint === undefined ? [input] : [input, fingerprint],
    );
  }

  lost(deed: string): void {
    if (this.#ledger) this.#ledger.deed ??= deed;
  }

  /** Starts on a file, before its environment is loaded. */
  begin(testPath: string, environment: string): void {
    const { config, snapshotResolver } = this.project;
    this.#ledger = this.#file = { used: new Set() };
    sawPath(this, 'file', snapshotResolver.resolveSnapshotPath(testPath));
    this.#kind = config.snapshotResolver ? 'custom' : kindOf(environment);
    if (this.#kind === 'node') return;

    this.#ledger = this.#lasting[this.#kind];
    this.core.watchAll();
    for (const name of JSDOM_PACKAGES) {
      this.project.modules.resolver.tryResolve(name, `${config.rootDir}/_`, { conditions: [] });
    }
    // It can read the real variables, and the test's before we have a chance to watch those.
    if (this.#kind === 'custom') this.saw(['all-variables']);
  }

  /** Whether modules that load now, outside the test's context, belong to an environment. */
  get isLoadingEnvironment(): boolean {
    return this.#ledger !== this.#file;
  }

  /** Call it once the environment is set up. */
  enter(global: object): void {
    this.#ledger = this.#file;
    watchProcess(global, this, this.checkout);
  }

  /** Ends the file. One that never began has nothing to tell. */
  finish(): Trace | undefined {
    const file = this.#file;
    if (!file) return undefined;
    const lasting = (this.#ledger = this.#lasting[this.#kind]);
    if (this.#kind === 'jsdom') this.#hostModules.tellVersions(this);
    if (this.#kind === 'custom') {
      this.#hostModules.tellModules(this);
      this.loading.repeatTo(this);
    }
    this.#ledger = this.#file = undefined;
    const deed = file.deed ?? lasting.deed;
    return {
      ...this.#observations.takeFresh(),
      used: [...new Set([...file.used, ...lasting.used])],
      obstacle: deed && `it ${deed}`,
    };
  }

  #note(key: string, make: () => Observation): void {
    this.#ledger?.used.add(this.#observations.numberOf(key, make));
  }

  /** Even our own reference to `readFileSync` opens its file through the `fs` that is watched. */
  #isOwnCache(path: string): boolean {
    const folder = this.project.config.cacheDirectory + sep;
    return path.startsWith(folder) && OWN_CACHES.test(path.slice(folder.length));
  }

  #sawModule(path: string): void {
    if (path.endsWith('.node')) return this.lost(`loads the native addon ${path}`);
    this.saw(['module', path]);
    const { config, transformer } = this.project;
    const isTransformed = (): boolean =>
      config.transform.some(([pattern]) => new RegExp(pattern).test(path));
    if (path.endsWith('.wasm') && !isTransformed()) return;
    try {
      this.#note(path, () => [['code', path], codeFingerprint(transformer, path, this.checkout)]);
    } catch {
      // The runtime is about to meet the same error, and a test may catch it.
      this.lost(`loads ${path}, which cannot be transformed`);
    }
  }

  #sawResolution(specifier: string, from: string, options: ResolveOptions, result = ABSENT): void {
    if (!specifier.startsWith('.')) this.saw(['manual-mock', specifier]);
    if (result.startsWith('node:') && result.endsWith(specifier)) return;
    const { conditions, paths } = options;
    const input: Input = ['resolution', specifier, dirname(from), [...conditions]];
    if (paths) input[4] = [...paths];
    this.saw(input, result);
  }

  /** Every lookup ends up here: a module's, a mock's, an environment's and `require.resolve`'s. */
  #watchResolver(): void {
    const { resolver } = this.project.modules;
    const tryResolve = resolver.tryResolve.bind(resolver);
    resolver.tryResolve = (specifier, from, options) => {
      try {
        const result = tryResolve(specifier, from, options);
        this.#sawResolution(specifier, from, options, result);
        return result;
      } catch (error) {
        this.lost(`meets an error in resolving '${specifier}'`);
        throw error;
      }
    };
  }
}
