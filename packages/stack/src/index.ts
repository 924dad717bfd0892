export { isInstalled, parseFrames, placesOf, splitStack } from './frames';
export type { Frame, Place } from './frames';
export { captureSite, errorAt } from './site';
