/** A package may import from its own layer and from those listed under `above`. */
interface Layer {
  packages: string[];
  above: string[];
}

const LAYERS: Record<string, Layer> = {
  libraries: {
    packages: [
      'build',
      'circus',
      'code-cache',
      'docblock',
      'each',
      'expect',
      'expect-utils',
      'fixtures',
      'link',
      'lower',
      'idle-time',
      'inputs',
      'isolation',
      'mock',
      'path-patterns',
      'quick-jsdom',
      'screenshot',
      'snapshot',
      'stack',
      'supervisor',
      'text-file',
      'timers',
      'worker',
    ],
    above: [],
  },
  contract: { packages: ['page-protocol', 'protocol'], above: ['libraries'] },
  source: {
    packages: [
      'builtin-transformer',
      'disk-cache',
      'graph',
      'host-loader',
      'profile',
      'project-transformer',
      'resolve',
      'transform',
      'typecheck',
    ],
    above: ['libraries', 'contract'],
  },
  'worker side': {
    packages: ['environment', 'globals', 'page', 'runner', 'runtime'],
    above: ['libraries', 'contract', 'source'],
  },
  'host side': {
    packages: [
      'browser',
      'cli',
      'config',
      'core',
      'coverage',
      'custom-runner',
      'pool',
      'reporters',
      'results',
      'scheduler',
      'version-control',
      'stalls',
      'watch',
    ],
    above: ['libraries', 'contract', 'source'],
  },
  meta: { packages: ['jest', 'quipt'], above: ['contract', 'worker side', 'host side'] },
};

/** The host never imports the worker side. It only looks up this path, to start a worker. */
export const WORKER_ENTRY = { from: 'pool', specifier: '@quipt/runner/worker' };

const layerOf = (id: string): [string, Layer] | undefined =>
  Object.entries(LAYERS).find(([, { packages }]) => packages.includes(id));

/** Why one package may not import another, if it may not. */
export function layerViolation(from: string, to: string): string | undefined {
  if (to === 'transform') return 'it only re-exports: import the package that has the name';
  const [source, target] = [layerOf(from), layerOf(to)];
  if (!source || !target)
    return `${source ? to : from} has no layer in scripts/workspace/layers.ts`;
  if (source[0] === target[0] || source[1].above.includes(target[0])) return undefined;
  return `the layer "${source[0]}" may not import from "${target[0]}"`;
}
