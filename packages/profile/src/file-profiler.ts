import type { Event, Hook, TestEntry } from '@quipt/circus';
import type { FileProfile, Phase } from '@quipt/protocol';
import { Costs } from './costs';
import { hookName, packageOf, pathName, testName } from './names';
import { between, PhaseTimer, type Reading } from './phases';

/** More than a report shows, since what is small in each file may be large in the run. */
const KEPT = { imports: 50, hooks: 20, tests: 10 };

export interface FileProfilerOptions {
  rootDir: string;
  testPath: string;
  read: () => Reading;
}

/** Work that runs without a break, inside whatever else is going on. */
interface Span {
  phase: 'compiling' | 'loading';
  path: string;
  start: Reading;
}

/** Follows one test file from the making of its environment on. */
export class FileProfiler {
  readonly #timer: PhaseTimer;
  readonly #spans: Span[] = [];
  /** Concurrent tests overlap, and so do the calls of their hooks. */
  readonly #openTests = new Map<TestEntry, Reading>();
  readonly #openHooks: [Hook, Reading][] = [];
  readonly #imports = new Costs<string>();
  readonly #tests = new Costs<TestEntry>();
  readonly #hooks = new Costs<Hook>();
  #stage: Phase = 'environment';

  constructor(private readonly options: FileProfilerOptions) {
    this.#timer = new PhaseTimer(options.read, this.#stage);
  }

  /** Sets the phase for the time outside modules, hooks and tests. */
  enter(stage: Phase): void {
    this.#stage = stage;
    this.#update();
  }

  /** A module starts to be compiled or to run. Calls nest, and each has its `end`. */
  begin(phase: Span['phase'], path: string): void {
    this.#spans.push({ phase, path, start: this.#timer.switchTo(phase) });
  }

  end(): void {
    const span = this.#spans.pop();
    const now = this.#update();
    const name = span?.phase === 'loading' ? this.#importName(span.path) : undefined;
    if (span && name) this.#imports.add(name, between(span.start, now));
  }

  hear(event: Event): void {
    switch (event.name) {
      case 'run_start':
        return this.enter('other');
      case 'hook_start':
        this.#openHooks.push([event.hook, this.options.read()]);
        break;
      case 'hook_success':
      case 'hook_failure':
        this.#closeHook(event.hook);
        break;
      case 'test_fn_start':
        this.#openTests.set(event.test, this.options.read());
        break;
      case 'test_fn_success':
      case 'test_fn_failure':
      case 'test_done':
        this.#closeTest(event.test);
        break;
      default:
        return;
    }
    this.#update();
  }

  /** Names the costs while stacks can still be mapped. The phases go on counting until `finish`. */
  costs(): Omit<FileProfile, 'phases'> {
    return {
      imports: this.#imports.costliest(KEPT.imports, String),
      tests: this.#tests.costliest(KEPT.tests, testName),
      hooks: this.#hooks.costliest(KEPT.hooks, (hook) => hookName(this.options.rootDir, hook)),
    };
  }

  /** Lets go of the file's tests and hooks, which would keep its realm alive. */
  release(): void {
    this.#openTests.clear();
    this.#openHooks.length = 0;
    this.#tests.clear();
    this.#hooks.clear();
  }

  finish(): FileProfile['phases'] {
    this.#update();
    return this.#timer.totals;
  }

  #update(): Reading {
    const call = this.#openTests.size > 0 ? 'tests' : this.#openHooks.length > 0 ? 'hooks' : null;
    return this.#timer.switchTo(this.#spans.at(-1)?.phase ?? call ?? this.#stage);
  }

  #closeHook(hook: Hook): void {
    const index = this.#openHooks.findIndex(([open]) => open === hook);
    const start = index < 0 ? undefined : this.#openHooks.splice(index, 1)[0]?.[1];
    if (start) this.#hooks.add(hook, between(start, this.options.read()));
  }

  #closeTest(test: TestEntry): void {
    const start = this.#openTests.get(test);
    this.#openTests.delete(test);
    if (start) this.#tests.add(test, between(start, this.options.read()));
  }

  /**
   * The imports that a user can do something about: set-up files, what those and the test file
   * import, and packages where the project's own code imports them.
   */
  #importName(path: string): string | undefined {
    const { rootDir, testPath } = this.options;
    const importer = this.#spans.at(-1);
    if (path === testPath || (importer && packageOf(importer.path))) return undefined;
    return packageOf(path) ?? (this.#spans.length <= 1 ? pathName(rootDir, path) : undefined);
  }
}
