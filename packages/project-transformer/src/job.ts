import {
  compileBuiltin,
  compileOutput,
  compileUntransformed,
  lazy,
  lookUpTypes,
  SourceError,
  TypeLookup,
  type Address,
  type Compiled,
  type SourceFile,
  type Stage,
} from '@quipt/builtin-transformer/internal';
import { checksum } from '@quipt/disk-cache';
import type { Inputs } from '@quipt/inputs';
import { isPackaged } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import { isModuleToNode, isNativeModule, mayHoist } from '@quipt/resolve/internal';
import { mayDiverge } from './choose/divergence';
import { noteFallbackInputs } from './choose/fallback-inputs';
import type { BuiltinPlan } from './choose/planner';
import type { ConfiguredTransformer } from './configured/configured-transformer';

/** The modules of a configured transformer. A key seldom covers its plugins' code, so this does. */
export interface Maker {
  /** Names those that are loaded now. */
  name(): string;
  /** Whether those of that name are unchanged. */
  isStill(name: string | undefined): boolean;
}

/** The work of transforming one file, which a cache hit at `address` saves. */
export interface Job {
  address: Address;
  maker?: Maker;
  /** Whether a configured transformer will do it, so that no two workers should. */
  isCostly?(): boolean;
  /** @param inputs Gets whatever else shapes the output. */
  run(inputs: Inputs): Compiled;
}

function addressOf({ path, source, instrument }: SourceFile, id: string, recipe: string): Address {
  return { slot: `${path} ${id}${instrument ? ' counted' : ''}`, input: `${recipe}\n${source}` };
}

/**
 * Where Jest runs CommonJS as it is, nothing is hoisted. Where imports are left, which Jest would
 * refuse, a `jest.mock` that stayed below them would silently do nothing.
 */
const hasModuleSyntax = (code: string) =>
  /^[ \t]*(import\s*[{*'"]|import\s+[\w$]|export[\s{*])/m.test(code);

/** For JavaScript that no transformer is configured for. */
export function untransformedJob(file: SourceFile): Job {
  const interop = isModuleToNode(file.path) ? 'node' : 'babel';
  return {
    address: addressOf(file, 'plain', `${interop} ${mayHoist(interop)}`),
    run: () =>
      compileUntransformed(file, {
        hoist: mayHoist(interop) && !isPackaged(file.path) && hasModuleSyntax(file.source),
        interop,
      }),
  };
}

/** Finishes what a configured transformer made of `file`. */
export function finishOutput(
  file: SourceFile,
  output: Stage,
  transformer: ConfiguredTransformer,
  config: ProjectConfig,
): Compiled {
  const instrument = file.instrument && !transformer.canInstrument;
  if (file.path.endsWith('.json'))
    return { code: output.code, kind: 'commonjs', map: () => undefined, hasCostlyMap: false };
  const interop = isNativeModule(file.path, config) ? 'node' : 'babel';
  const hoist = mayHoist(interop) && !isPackaged(file.path) && hasModuleSyntax(output.code);
  // Babel's hoisting renames `jest`. With its name back, ours lifts the call above the imports too.
  const code = hoist
    ? output.code.replace(/^_getJestObj\(\)(?=\.)/gm, (name) => 'jest'.padEnd(name.length))
    : output.code;
  return compileOutput({ ...file, instrument }, { ...output, code }, { hoist, interop });
}

/** For a file that goes through Jest's transformer API, which gave `cacheKey` for it. */
export function configuredJob(
  file: SourceFile,
  transformer: ConfiguredTransformer,
  cacheKey: string,
  config: ProjectConfig,
): Job {
  return {
    address: addressOf(
      file,
      checksum(transformer.module),
      `${isNativeModule(file.path, config)} ${mayHoist('node')} ${cacheKey}`,
    ),
    maker: transformer.maker,
    isCostly: () => true,
    run: () => finishOutput(file, transformer.process(file), transformer, config),
  };
}

/** For a file that the built-in transformer takes, unless the configured one would do it differently. */
export function builtinJob(file: SourceFile, plan: BuiltinPlan, config: ProjectConfig): Job {
  const { options, fallback } = plan;
  const isCostly = lazy(() => fallback !== undefined && mayDiverge(file, plan));

  function compile(inputs: Inputs): Compiled {
    const types = options.wholeProgram && new TypeLookup(options.wholeProgram.tsconfig, inputs);
    if (!fallback) return compileBuiltin(file, options, { types, lastResort: true });
    const theirs = () => finishOutput(file, fallback.processUnkeyed(file), fallback, config);
    const diverges = isCostly();
    try {
      if (diverges && types) lookUpTypes(file, options, types);
      const ours = diverges ? undefined : compileBuiltin(file, options, { types });
      if (ours && !types?.needsCompiler) return ours;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
    }
    if (options.dialect) noteFallbackInputs(inputs, options.dialect, config.rootDir);
    try {
      return theirs();
    } catch (error) {
      // ts-jest reads all that we read, so its complaint stands. Babel and SWC may lack the syntax.
      if (options.dialect === 'tsc') throw error;
      return compileBuiltin(file, options, { lastResort: true });
    }
  }

  return {
    address: addressOf(file, plan.id, plan.recipe),
    isCostly,
    run: compile,
  };
}
