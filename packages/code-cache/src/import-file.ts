import { pathToFileURL } from 'node:url';

/** Node's `import()`, for modules that come from a pack and so cannot call it themselves. */
export const importFile = (path: string): Promise<unknown> => import(pathToFileURL(path).href);
