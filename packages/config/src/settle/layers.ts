import { realpathSync } from 'node:fs';
import { BadValue, type Context } from '../kinds/kind';
import { existingFolder } from '../kinds/paths';
import { absolutePath } from '../kinds/root-dir';
import { defaultOf } from '../options/option';
import { options } from '../options/table';
import { combineWithPreset, readPreset } from '../sources/preset';
import type { Reading } from '../sources/read';
import type { Source } from '../sources/source';
import { checkSource, located } from './check';

/** What all the configs of one run share while they load. */
export interface Loading extends Reading {
  cwd: string;
  /** The checked flags, then any JSON from `--config`. As in Jest, both apply to every project. */
  overrides: Source[];
  warnings: Set<string>;
  /** What a caller has in place of the options' own defaults. */
  defaults: Source;
}

/** One config's sources, from the strongest: the command line, the config itself, its preset. */
export class Layers implements Context {
  readonly cwd: string;
  readonly rootDir: string;
  resolver: string | undefined;
  readonly own: Source;
  readonly #overrides: Source[];
  readonly #defaults: Source;
  #preset: Source | undefined;

  /** Checks `source` and reads its preset. A relative `rootDir` starts from `folder`. */
  static async of(source: Source, folder: string, loading: Loading): Promise<Layers> {
    const admit = (each: Source) => checkSource(each, (message) => loading.warnings.add(message));
    const layers = new Layers(admit(source), folder, loading);
    const preset = layers.given('preset') as string | undefined;
    const namedBy = layers.sourceOf('preset');
    try {
      if (preset) layers.#preset = admit(await readPreset(preset, layers, namedBy, loading));
    } catch (error) {
      throw located(error, namedBy, 'preset');
    }
    layers.resolver = layers.settled('resolver') as string | undefined;
    return layers;
  }

  private constructor(own: Source, folder: string, { cwd, overrides, defaults }: Loading) {
    this.cwd = cwd;
    this.own = own;
    this.#overrides = overrides;
    this.#defaults = defaults;
    const written = (this.given('rootDir') as string | undefined) ?? '.';
    const source = this.sourceOf('rootDir');
    try {
      const path = absolutePath(written, source === own ? folder : cwd);
      this.rootDir = realpathSync.native(existingFolder(path, written));
    } catch (error) {
      throw located(error, source, 'rootDir');
    }
  }

  /** The strongest source that sets an option. */
  sourceOf(name: string): Source {
    const sources = [...this.#overrides, this.own, this.#preset, this.#defaults];
    return sources.find((it) => it && name in it.values) ?? this.own;
  }

  /** An option's value as the user gave it, if they did. */
  given(name: string): unknown {
    const source = this.sourceOf(name);
    const inherited = source === this.#preset ? undefined : this.#preset?.values[name];
    const value = source.values[name];
    return inherited ? combineWithPreset(name, inherited, value) : value;
  }

  /** An option's final value: given or default, with paths and modules resolved. */
  settled(name: string, given = this.given(name)): unknown {
    const option = options.get(name)!;
    const value = given === undefined ? defaultOf(option) : given;
    if (value === undefined) return undefined;
    try {
      // A default is copied, because reporters and transformers do change the config they are given.
      if (!option.kind.settle) return given ?? copy(value);
      return option.kind.settle(given === undefined ? copy(value) : value, this);
    } catch (error) {
      throw located(error, this.sourceOf(name), name);
    }
  }

  /** The final values of all the options that a project's config, or the run's, receives. */
  settledFor(scope: 'project' | 'run'): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const [name, option] of options) {
      const value =
        option.scope === scope || option.scope === 'both' ? this.settled(name) : undefined;
      if (value !== undefined) values[name] = value;
    }
    return values;
  }

  /** An error about an option, at the place that set it. */
  fault(name: string, message: string, part?: string): unknown {
    return located(new BadValue(message, part), this.sourceOf(name), name);
  }
}

const copy = (value: unknown): unknown =>
  Array.isArray(value)
    ? [...(value as unknown[])]
    : typeof value === 'object'
      ? { ...value }
      : value;
