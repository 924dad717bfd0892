import { isRecord } from './kinds/kind';
import { defaultOf } from './options/option';
import { options, type Config } from './options/table';

type ConfigExport = Config | Promise<Config> | (() => Config | Promise<Config>);

/** Returns its argument. It gives a config file its types without an annotation. */
export const defineConfig = <Export extends ConfigExport>(config: Export): Export => config;

/** Objects are merged key by key and lists are joined. Otherwise the second value wins. */
export function mergeDeeply(base: unknown, extra: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(extra)) return base.concat(extra);
  if (!isRecord(base) || !isRecord(extra)) return extra;
  const merged = { ...base };
  for (const [key, value] of Object.entries(extra)) merged[key] = mergeDeeply(base[key], value);
  return merged;
}

/** Lays one config over another: objects are merged key by key, and lists are joined. */
export function mergeConfig(base: Config, extra: Config): Config {
  if (typeof base === 'function' || typeof extra === 'function') {
    throw new TypeError(
      'mergeConfig takes two objects. Call a config function, and pass its result.',
    );
  }
  return mergeDeeply(base, extra) as Config;
}

/** Jest's `defaults` lack these, so `{ ...defaults, preset }` leaves them to the preset. */
const LEFT_OUT = ['transform', 'collectCoverageFrom', 'coverageDirectory'];

/** Getters, so that loading this module asks nothing of the machine, and each reader gets a copy. */
function describeDefaults(): PropertyDescriptorMap {
  const descriptors: PropertyDescriptorMap = {};
  for (const [name, option] of options) {
    if (option.default === undefined || option.only === 'flag' || LEFT_OUT.includes(name)) continue;
    descriptors[name] = { enumerable: true, get: () => structuredClone(defaultOf(option)) };
  }
  return descriptors;
}

/** The default of each option that has one, for a config file that extends a list. */
export const defaults = Object.defineProperties({}, describeDefaults()) as Readonly<
  Required<Config>
>;
