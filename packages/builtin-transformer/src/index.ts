export { createPlainTransformer } from './plain-transformer';
export type { TransformedModule, Transformer } from './transformer';
