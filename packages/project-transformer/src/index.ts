export { describeTransformers, type TransformerDescription } from './choose/describe';
export { createTransformer } from './create-transformer';
export { shouldInstrument } from './should-instrument';
export type { CoverageScope, TransformedModule, Transformer, TransformerOptions } from './types';
