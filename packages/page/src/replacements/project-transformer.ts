import { askSources } from '../host/ask';

export const shouldInstrument = (path: string): boolean => askSources('isCovered', path);

export const hasKnownTransformer = (path: string): boolean =>
  askSources('hasKnownTransformer', path);
