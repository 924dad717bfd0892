import { join } from 'node:path';
import { DiskView, UNKNOWN, type InputKind } from '@quipt/inputs';
import {
  ABSENT,
  codeFingerprint,
  digest,
  portableDigest,
  variablesFingerprint,
} from '@quipt/protocol';
import type { Input, ProjectConfig } from '@quipt/protocol';
import { createResolver, type Resolver } from '@quipt/resolve';
import { ManualMocks } from '@quipt/resolve/internal';
import { createTransformer, type Transformer } from '@quipt/project-transformer';
import { FACT_KINDS, mockFingerprint, moduleFingerprint } from '../fingerprints';
import { hostModuleOf } from './host-module';
import type { RunSetup } from './settings';
import { isTouched } from './written';

function askOs(name: string): unknown {
  const os = require('node:os') as typeof import('node:os');
  if (name === 'cpus') return os.cpus().map(({ model }) => model);
  return (Reflect.get(os, name) as () => unknown)();
}

/** One project's inputs as they are now. */
export class Present {
  readonly #mocks: ManualMocks;
  readonly #view = new DiskView();
  #resolver: Resolver | undefined;

  private constructor(
    private readonly setup: RunSetup,
    private readonly config: ProjectConfig,
    private readonly checkout: string,
    private readonly variables: NodeJS.ProcessEnv,
    private readonly transformer: Transformer,
  ) {
    this.#mocks = new ManualMocks(config);
  }

  static async of(setup: RunSetup, config: ProjectConfig, checkout: string): Promise<Present> {
    // Before a transformer loads and changes any. Windows ignores case, which a copy would not.
    const variables = process.platform === 'win32' ? process.env : { ...process.env };
    const coverage = setup.globalConfig.collectCoverage ? setup : undefined;
    const transformer = await createTransformer(config, { coverage });
    return new Present(setup, config, checkout, variables, transformer);
  }

  /** Throws for an input that has none, such as a device or a module with a syntax error. */
  fingerprint(input: Input): string {
    const { checkout, transformer, variables } = this;
    const { runInBand, seed } = this.setup.globalConfig;
    switch (input[0]) {
      case 'module':
        return moduleFingerprint(this.#fact('file', input[1]), input[1], this.#mocks, this.#view);
      case 'file':
      case 'entry':
      case 'folder':
      case 'tree':
        return this.#fact(FACT_KINDS[input[0]], input[1]);
      case 'host-module':
        return hostModuleOf(input[1], (path) => this.#fact('file', path), transformer, checkout);
      case 'code':
        return codeFingerprint(transformer, input[1], checkout);
      case 'resolution': {
        const [, specifier, folder, conditions, paths] = input;
        this.#resolver ??= createResolver(this.config);
        const from = join(folder, '_');
        return this.#resolver.tryResolve(specifier, from, { conditions, paths }) ?? ABSENT;
      }
      case 'manual-mock':
        return mockFingerprint(input[1], this.#mocks, checkout);
      case 'variable':
        return variablesFingerprint([input[1]], variables, checkout);
      case 'all-variables':
        return variablesFingerprint(Object.keys(variables).sort(), variables, checkout);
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

  /** Call it once the run has ended. */
  lookAgain(): void {
    this.#view.renew();
  }

  /** Whether an input on disk has been written since `time`. */
  isTouched([kind, path]: Input, time: number): boolean {
    if (path === undefined) return false;
    if (kind === 'folder' || kind === 'tree') return isTouched(path, time, kind);
    return ['module', 'file', 'entry', 'host-module'].includes(kind) && isTouched(path, time);
  }

  #fact(kind: InputKind, path: string): string {
    const [, , fingerprint] = this.#view.fact(kind, path);
    if (fingerprint === UNKNOWN) throw new Error('it cannot be read');
    return fingerprint;
  }
}
