import { dirname, extname } from 'node:path';
import vm from 'node:vm';
import type { ProjectConfig } from '@quipt/protocol';
import { nearestFile, readManifest } from './nearest-file';

/** Whether the closest `package.json` says `"type": "module"`. */
const isInModulePackage = (path: string): boolean =>
  readManifest(nearestFile(dirname(path), 'package.json')).type === 'module';

/** Whether Node itself takes the file for an ES module. */
export const isModuleToNode = (path: string): boolean =>
  /\.m[jt]s$/.test(path) || (path.endsWith('.js') && isInModulePackage(path));

/** Whether Jest runs the file as a native ES module, as it does under `--experimental-vm-modules`. */
export function isNativeModule(path: string, config: ProjectConfig): boolean {
  if (!('SourceTextModule' in vm)) return path.endsWith('.mjs');
  return config.extensionsToTreatAsEsm.includes(extname(path)) || isModuleToNode(path);
}
