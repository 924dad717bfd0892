/** A package may import from its own layer and from those listed under `above`. */
interface Layer {
  packages: string[];
  above: string[];
}

const SHARED = ['foundations', 'libraries', 'contract', 'either side'];

const LAYERS: Record<string, Layer> = {
  foundations: {
    packages: [
      'build',
      'code-cache',
      'docblock',
      'inputs',
      'isolation',
      'path-patterns',
      'stack',
      'supervisor',
      'text-file',
    ],
    above: [],
  },
  libraries: {
    packages: [
      'circus',
      'each',
      'expect',
      'expect-utils',
      'fixtures',
      'idle-time',
      'link',
      'lower',
      'mock',
      'plug-and-play',
      'provided',
      'quick-jsdom',
      'screenshot',
      'snapshot',
      'timers',
      'worker',
    ],
    above: ['foundations'],
  },
  contract: { packages: ['page-protocol', 'protocol'], above: ['foundations', 'libraries'] },
  'either side': {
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
    above: ['foundations', 'libraries', 'contract'],
  },
  'worker side': {
    packages: ['environment', 'globals', 'page', 'runner', 'runtime'],
    above: SHARED,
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
      'stalls',
      'version-control',
      'watch',
    ],
    above: SHARED,
  },
  meta: {
    packages: ['jest', 'quipt'],
    above: ['libraries', 'contract', 'worker side', 'host side'],
  },
};

/**
 * Packages with a part on each side. By entry, its layer and the folder of its sources. What is in
 * neither folder serves both.
 */
const TWO_SIDED: Record<string, Record<string, [layer: string, folder: string]>> = {
  reuse: { index: ['host side', 'host'], worker: ['worker side', 'worker'] },
};

/** The host never imports the worker side. It only looks up this path, to start a worker. */
export const WORKER_ENTRY = { from: 'pool', specifier: '@quipt/runner/worker' };

/** @param part The name of an entry, or of the first folder under `src`. */
function layerOf(id: string, part: string): [string, Layer] | undefined {
  const sides = Object.entries(TWO_SIDED[id] ?? {});
  const side = sides.find(([entry, [, folder]]) => part === entry || part === folder)?.[1][0];
  const name = sides.length > 0 ? (side ?? 'either side') : undefined;
  return Object.entries(LAYERS).find(
    ([each, { packages }]) => each === name || packages.includes(id),
  );
}

/** The packages of each layer, from the top. One with a part on each side is listed with what both use. */
export const packagesByLayer = (ids: string[]): [layer: string, ids: string[]][] =>
  Object.keys(LAYERS).map((layer) => [layer, ids.filter((id) => layerOf(id, '')?.[0] === layer)]);

/** Why a part of one package may not import a part of another, or of itself, if it may not. */
export function layerViolation(
  from: string,
  to: string,
  [fromPart, toPart] = ['index', 'index'],
): string | undefined {
  if (to === 'transform') return 'it only re-exports: import the package that has the name';
  const [source, target] = [layerOf(from, fromPart), layerOf(to, toPart)];
  if (!source || !target)
    return `${source ? to : from} has no layer in scripts/workspace/layers.ts`;
  if (source[0] === target[0] || source[1].above.includes(target[0])) return undefined;
  return `the layer "${source[0]}" may not import from "${target[0]}"`;
}
