import { join } from 'node:path';
import { ABSENT, codeFingerprint, digest, portableDigest } from '@quipt/protocol';
import type { Input, ProjectConfig } from '@quipt/protocol';
import { createResolver, type Resolver } from '@quipt/resolve';
import { createTransformer, type Transformer } from '@quipt/transform';
import { contentOf, entryOf, isTouched, listingOf } from './disk';
import { hostModuleOf } from './host-module';
import { MockCandidates } from './manual-mocks';
import type { RunSetup } from './settings';

/** Which worker runs a file is chance, and shells keep the other two for themselves. */
const UNSTEADY_VARIABLES = new Set(['JEST_WORKER_ID', 'QUIPT_WORKER_ID', '_', 'OLDPWD']);

function askOs(name: string): unknown {
  const os = require('node:os') as typeof import('node:os');
  if (name === 'cpus') return os.cpus().map(({ model }) => model);
  return (Reflect.get(os, name) as () => unknown)();
}

/** One project's inputs as they are now. */
export class Present {
  readonly #mocks: MockCandidates;
  #resolver: Resolver | undefined;

  private constructor(
    private readonly setup: RunSetup,
    private readonly config: ProjectConfig,
    private readonly checkout: string,
    private readonly variables: NodeJS.ProcessEnv,
    private readonly transformer: Transformer,
  ) {
    this.#mocks = new MockCandidates(config.roots);
  }

  static async of(setup: RunSetup, config: ProjectConfig, checkout: string): Promise<Present> {
    const variables = { ...process.env };
    const coverage = setup.globalConfig.collectCoverage ? setup : undefined;
    const transformer = await createTransformer(config, { coverage });
    return new Present(setup, config, checkout, variables, transformer);
  }

  /** Throws for an input that has none, such as a device or a module with a syntax error. */
  fingerprint(input: Input): string {
    const { checkout, transformer } = this;
    const { runInBand, seed } = this.setup.globalConfig;
    switch (input[0]) {
      case 'module':
        return contentOf(input[1]) + (this.#mocks.beside(input[1]) ? ' mocked' : '');
      case 'file':
        return contentOf(input[1]);
      case 'entry':
        return entryOf(input[1], checkout);
      case 'folder':
      case 'tree':
        return listingOf(input[1], input[0] === 'tree', checkout);
      case 'host-module':
        return hostModuleOf(input[1], transformer, checkout);
      case 'code':
        return codeFingerprint(transformer, input[1], checkout);
      case 'resolution': {
        const [, specifier, folder, conditions, paths] = input;
        this.#resolver ??= createResolver(this.config);
        const from = join(folder, '_');
        return this.#resolver.tryResolve(specifier, from, { conditions, paths }) ?? ABSENT;
      }
      case 'manual-mock':
        return portableDigest(this.#mocks.named(input[1]).join('\0'), checkout);
      case 'variable':
        return this.#variables([input[1]]);
      case 'all-variables':
        return this.#variables(Object.keys(this.variables).sort());
      case 'os':
        return digest(String(JSON.stringify(askOs(input[1]))));
      case 'arguments':
        return portableDigest(runInBand ? process.argv.slice(2).join('\0') : '', checkout);
      case 'seed':
        return String(seed);
      case 'checkout':
        return digest(checkout);
    }
  }

  /** Whether an input on disk has been written since `time`, so that a test may have seen another. */
  isTouched(input: Input, time: number): boolean {
    switch (input[0]) {
      case 'module': {
        const mock = this.#mocks.beside(input[1]);
        return isTouched(input[1], time) || (mock !== undefined && isTouched(mock, time));
      }
      case 'file':
      case 'entry':
      case 'host-module':
        return isTouched(input[1], time);
      case 'folder':
      case 'tree':
        return isTouched(input[1], time, input[0]);
      case 'manual-mock':
        return this.#mocks.named(input[1]).some((mock) => isTouched(mock, time));
      default:
        return false;
    }
  }

  #variables(names: string[]): string {
    const { variables } = this;
    // Windows ignores the case of a name, and a copy of `process.env` does not.
    const valueOf = (name: string): unknown =>
      process.platform === 'win32' ? process.env[name] : variables[name];
    const steady = names.filter((name) => !UNSTEADY_VARIABLES.has(name));
    return portableDigest(
      JSON.stringify(steady.map((name) => [name, valueOf(name)])),
      this.checkout,
    );
  }
}
