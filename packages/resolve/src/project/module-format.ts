import { dirname, extname } from 'node:path';
import vm from 'node:vm';
import type { ProjectConfig } from '@quipt/protocol';
import { nearestFile, readManifest } from '../lookup/nearest-file';

/** Whether the closest `package.json` says `"type": "module"`. */
const isInModulePackage = (path: string): boolean =>
  readManifest(nearestFile(dirname(path), 'package.json')).type === 'module';

/** Whether Node itself takes the file for an ES module. */
export const isModuleToNode = (path: string): boolean =>
  /\.m[jt]s$/.test(path) || (path.endsWith('.js') && isInModulePackage(path));

/** Whether Node was started as Jest's ESM mode needs. */
const isEsmMode = (): boolean => 'SourceTextModule' in vm;

/** In Jest's ESM mode a native module's imports run before its `jest.mock`, and suites rely on it. */
export const mayHoist = (interop: string | undefined): boolean =>
  interop !== 'node' || !isEsmMode();

/** Whether Jest runs the file as a native ES module, as it does under `--experimental-vm-modules`. */
export function isNativeModule(path: string, config: Partial<ProjectConfig>): boolean {
  if (!isEsmMode()) return path.endsWith('.mjs');
  return config.extensionsToTreatAsEsm?.includes(extname(path)) || isModuleToNode(path);
}
