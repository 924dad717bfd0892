import { fsUseOf, pathOfArgument } from '@quipt/inputs/internal';
import { before, type Around, type Door, type Watcher } from '@quipt/isolation/internal';
import { tellCall, type Call } from './call';
import { isModule } from './modules';

/** Its key is made in JavaScript, and never asks the addon. */
const HARMLESS_ADDON = /[\\/]node_modules[\\/]@swc[\\/]/;

/** Nearly every `stat` only asks for the type. Any other member changes with each write. */
const watchedStats = (stats: object, path: string): object =>
  new Proxy(stats, {
    get(target, name): unknown {
      const value: unknown = Reflect.get(target, name);
      if (typeof value === 'function') return name === 'constructor' ? value : value.bind(target);
      if (value !== undefined) tellCall((call) => call.data.stamp(path));
      return value;
    },
  });

function noteWrite(call: Call, name: string, [target, second]: unknown[]): void {
  if (/^(?:copyFile|cp|link|rename|symlink)/.test(name)) {
    const [source, copy] = [target, second].map(pathOfArgument);
    if (source !== undefined && name.startsWith('c')) call.data.file(source);
    if (copy !== undefined) call.written.add(copy);
  } else if (/^(?:writeFile|open)/.test(name)) {
    const path = pathOfArgument(target);
    if (path === undefined) return;
    if (name.startsWith('open') && /^[ar]s?\+$/.test(String(second))) call.data.file(path);
    call.written.add(path);
  }
}

function aroundFs({ owner, name }: Door): Around {
  const useOf = fsUseOf(name);
  const isSync = owner === 'fs' && name.endsWith('Sync');
  return (args, proceed) => {
    const use = useOf(args);
    if (use === 'none') return proceed(args);
    const path = pathOfArgument(args[0]);
    tellCall((call) => {
      if (use === 'write') return noteWrite(call, name, args);
      if (!isSync || use === 'walk' || use === 'untraceable' || args[0] === 0) {
        return call.reads.cannotFollow(`calls ${owner}.${name}`);
      }
      if (path === undefined) return;
      if (use === 'list') call.data.listing(path);
      else if (use !== 'read') call.data.entry(path);
      else if (!isModule(path)) call.data.file(path);
    });
    const result = proceed(args);
    return use === 'stat' && isSync && path && result ? watchedStats(result, path) : result;
  };
}

/** Notes what a transformer reads from the disk, and gives up at any other way out of the process. */
export const watcher: Watcher = (door) => {
  if (door.kind === 'system' || door.kind === 'realm') return undefined;
  if (door.owner.startsWith('fs')) return aroundFs(door);
  return before(([, path]) => {
    if (door.kind === 'addon' && HARMLESS_ADDON.test(String(path))) return;
    tellCall((call) => call.cannotFollow(`calls ${door.owner}.${door.name}`));
  });
};
