import { dirname, resolve } from 'node:path';
import { isQuiptFile } from '@quipt/build';
import {
  lazy,
  memoize,
  readSettings,
  settingsOf,
  stringOf,
  type Settings,
} from '@quipt/builtin-transformer/internal';
import { defaultExport } from '@quipt/host-loader';
import { isPackaged } from '@quipt/path-patterns';
import { filesIn, readManifest } from '@quipt/resolve/internal';

const EXTENSIONS = ['.js', '.cjs', '.mjs', '.json', '.ts', '.cts', '.mts'];
const PROJECT_WIDE = EXTENSIONS.map((extension) => `babel.config${extension}`);
const FILE_RELATIVE = ['', ...EXTENSIONS].map((extension) => `.babelrc${extension}`);

/** What a config function may ask of Babel. Asking for more throws, and then Babel gets the job. */
function configApi(envName: string): Settings {
  const nothing = () => undefined;
  const call = (get: () => unknown) => get();
  return {
    assertVersion: nothing,
    cache: Object.assign(() => undefined, {
      forever: nothing,
      never: nothing,
      using: call,
      invalidate: call,
    }),
    caller: (read: (caller: Settings) => unknown) =>
      read({ name: 'babel-jest', supportsStaticESM: false }),
    env(wanted?: string | string[] | ((name: string) => unknown)) {
      if (typeof wanted === 'function') return wanted(envName);
      return wanted === undefined ? envName : [wanted].flat().includes(envName);
    },
  };
}

/** Babel has to run the user's modules itself: only then is it seen what they read for its keys. */
function leavingNoModules<T>(entry: string, work: () => T): T {
  delete require.cache[entry];
  const earlier = new Set(Object.keys(require.cache));
  try {
    return work();
  } finally {
    for (const path of Object.keys(require.cache)) {
      if (!earlier.has(path) && !isPackaged(path) && !isQuiptFile(path)) delete require.cache[path];
    }
  }
}

function readConfig(path: string, envName: string): Settings {
  if (path.endsWith('package.json')) return settingsOf(readManifest(path).babel);
  if (/(\.json|\.babelrc)$/.test(path)) return settingsOf(readSettings(path));
  if (path.endsWith('ts')) throw new Error(`${path} is TypeScript`);
  const config = leavingNoModules(path, () => {
    const exported = defaultExport(require(path));
    return typeof exported === 'function'
      ? (exported as (api: Settings) => unknown)(configApi(envName))
      : exported;
  });
  if (config instanceof Promise) throw new Error(`${path} is asynchronous`);
  return settingsOf(config);
}

function single(paths: string[]): string | undefined {
  if (paths.length > 1) throw new Error(`${paths.join(' and ')} conflict`);
  return paths[0];
}

function rootAbove(folder: string): string | undefined {
  if (filesIn(folder, PROJECT_WIDE).length > 0) return folder;
  return dirname(folder) === folder ? undefined : rootAbove(dirname(folder));
}

/**
 * Finds what Babel would read for the files of a folder, weakest first: the project-wide config,
 * the closest file-relative one inside the root package, then the options given to `babel-jest`.
 * Throws where only Babel can tell.
 */
export function createConfigFinder(
  rootDir: string,
  given: Settings,
): (folder: string) => Settings[] {
  const envName =
    stringOf(given.envName) ?? (process.env.BABEL_ENV || process.env.NODE_ENV || 'test');
  const read = memoize((path) => readConfig(path, envName));
  const root = lazy(
    () => (stringOf(given.rootMode)?.startsWith('upward') && rootAbove(rootDir)) || rootDir,
  );

  const projectWide = lazy(() => {
    const { configFile } = given;
    if (configFile === false) return undefined;
    const path =
      typeof configFile === 'string'
        ? resolve(rootDir, configFile)
        : single(filesIn(root(), PROJECT_WIDE));
    return path === undefined ? undefined : read(path);
  });

  /** The folders from this one up to its package's. */
  const upToPackage: (folder: string) => string[] = memoize((folder) => {
    if (folder.endsWith('node_modules')) return [];
    const isTop = dirname(folder) === folder || filesIn(folder, ['package.json']).length > 0;
    return isTop ? [folder] : [folder, ...upToPackage(dirname(folder))];
  });

  const ownConfig = memoize((folder) => {
    const [ignored] = filesIn(folder, ['.babelignore']);
    if (ignored) throw new Error(`${ignored} exempts some files`);
    const manifests = filesIn(folder, ['package.json']).filter((path) => readManifest(path).babel);
    const path = single([...filesIn(folder, FILE_RELATIVE), ...manifests]);
    return path === undefined ? undefined : read(path);
  });

  function fileRelative(folder: string): Settings | undefined {
    const folders = upToPackage(folder);
    if ((given.babelrc ?? projectWide()?.babelrc) === false || !folders.includes(root()))
      return undefined;
    const owner = folders.find(ownConfig);
    return owner === undefined ? undefined : ownConfig(owner);
  }

  return (folder) =>
    [projectWide(), fileRelative(folder), given].flatMap((layer) =>
      layer ? [layer, settingsOf(settingsOf(layer.env)[envName])] : [],
    );
}
