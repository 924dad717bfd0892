import { extname, isAbsolute, sep } from 'node:path';
import {
  createDefaults,
  isTypeScript,
  type BuiltinOptions,
} from '@quipt/builtin-transformer/internal';
import { checksum } from '@quipt/disk-cache';
import { anyPattern } from '@quipt/path-patterns';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import { isNativeModule, mayHoist } from '@quipt/resolve/internal';
import { ConfiguredTransformer } from '../configured/configured-transformer';
import type { RememberedAnswers } from '../configured/remembered-answers';
import { createChooser, knownName, type Choice } from './entry';
import type { Imitation } from './verdict';

export interface BuiltinPlan extends Imitation {
  use: 'builtin';
  /** Takes the files that ours cannot do as well. */
  fallback?: ConfiguredTransformer;
  /** All that shapes the output, as text. */
  recipe: string;
  /** A short name for `recipe`. */
  id: string;
}

export interface ConfiguredPlan {
  use: 'configured';
  transformer: ConfiguredTransformer;
}

/** How a file is transformed. */
export type Plan = BuiltinPlan | ConfiguredPlan | { use: 'none' };

export interface Planner {
  planFor(path: string): Plan;
  /** Loads the configured transformers that cannot be loaded on demand. */
  prepare(): Promise<void>;
}

const UNTRANSFORMED: Plan = { use: 'none' };

function builtinPlan(imitation: Imitation, fallback?: ConfiguredTransformer): BuiltinPlan {
  const { options, settings, unlike, doubt } = imitation;
  const recipe = JSON.stringify([options, fallback && [fallback.module, settings, unlike, doubt]]);
  return { ...imitation, use: 'builtin', fallback, recipe, id: checksum(recipe) };
}

/** Applies a project's `transform` and `transformIgnorePatterns` options. */
export function createPlanner(config: ProjectConfig, answers?: RememberedAnswers): Planner {
  const defaults = createDefaults();
  const isIgnored = anyPattern(config.transformIgnorePatterns);
  const entries = config.transform.map((entry) => {
    const [pattern, module, options] = entry;
    const name = knownName(module);
    const given =
      name === 'ts-jest' && !config.typecheck ? { ...options, diagnostics: false } : options;
    const transformer = new ConfiguredTransformer(module, given, config, answers);
    return {
      pattern: new RegExp(pattern),
      name,
      transformer,
      choose: createChooser(config, entry, defaults),
    };
  });
  type Entry = (typeof entries)[number];

  const withInterop = (path: string, options: BuiltinOptions): BuiltinOptions =>
    isNativeModule(path, config)
      ? { ...options, interop: 'node', hoist: options.hoist && mayHoist('node') }
      : options;

  function carryOut(path: string, { transformer }: Entry, choice: Choice): Plan {
    const isInstalled = isAbsolute(transformer.module);
    if (choice.chosen === 'builtin') {
      const fallback = isInstalled && config.transformer === 'auto' ? transformer : undefined;
      return builtinPlan({ ...choice, options: withInterop(path, choice.options) }, fallback);
    }
    if (isInstalled) return { use: 'configured', transformer };
    throw new UsageError(
      `Cannot transform ${path}: ${choice.reason}. Install it, or pass --transformer=builtin to do without.`,
    );
  }

  function decide(path: string, entry: Entry | undefined): Plan {
    if (entry) return carryOut(path, entry, entry.choose(path));
    return builtinPlan({
      options: withInterop(path, { ...defaults(path), hoist: !isIgnored(path) }),
    });
  }

  const plans = new Map<string, Plan>();
  return {
    planFor(path) {
      const index = isIgnored(path) ? -1 : entries.findIndex(({ pattern }) => pattern.test(path));
      if (index < 0 && !isTypeScript(path) && !path.endsWith('.jsx')) return UNTRANSFORMED;
      const key = `${index} ${extname(path)} ${path.slice(0, path.lastIndexOf(sep))}`;
      let plan = plans.get(key);
      if (!plan) plans.set(key, (plan = decide(path, entries[index])));
      return plan;
    },
    async prepare() {
      for (const { name, transformer } of entries) if (!name) await transformer.prepare();
    },
  };
}
