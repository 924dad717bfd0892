import { runLowered } from '@quipt/link/node';
import { lower, type LowerOptions } from '../../src';

export type Exports = Record<string, unknown>;

/** Lowers and runs files that import each other by these names. `results` is the first's exports. */
export async function run(
  files: Record<string, string>,
  options: Partial<LowerOptions> = {},
  provided: Record<string, unknown> = {},
): Promise<Exports> {
  const modules = new Map<string, { exports: unknown }>();
  const start = (name: string) => {
    const code = files[name];
    if (code === undefined) throw new Error(`No file is called ${name}`);
    const module = { exports: {} };
    modules.set(name, module);
    const filename = `/project/${name.replace('./', '')}`;
    const lowered = lower(code, { filename, hoist: true, ...options });
    return runLowered(lowered ?? { code, kind: 'commonjs' }, { filename, module, require });
  };
  const load = (name: string): unknown => {
    if (name in provided) return provided[name];
    if (!modules.has(name)) void start(name);
    return modules.get(name)?.exports;
  };
  const require = Object.assign(load, { resolve: (name: string) => `/project/${name}` });

  const [entry = ''] = Object.keys(files);
  await start(entry);
  return load(entry) as Exports;
}
