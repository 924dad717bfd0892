import type { ProjectConfig } from '@quipt/protocol';

/** The last argument of a transformer's methods: Jest's `TransformOptions`. */
export interface JestTransformOptions {
  cacheFS: Map<string, string>;
  config: ProjectConfig;
  configString: string;
  instrument: boolean;
  supportsDynamicImport: boolean;
  supportsExportNamespaceFrom: boolean;
  supportsStaticESM: boolean;
  supportsTopLevelAwait: boolean;
  transformerConfig: unknown;
}

export type Method<Result> = (
  source: string,
  path: string,
  options: JestTransformOptions,
) => Result;

/** Jest's transformer API. What the methods return is checked where they are called. */
export interface JestTransformer {
  canInstrument?: boolean;
  getCacheKey?: Method<string>;
  getCacheKeyAsync?: Method<Promise<string>>;
  process?: Method<unknown>;
  processAsync?: Method<Promise<unknown>>;
}

/** What a transformer module exports. */
export interface JestTransformerModule extends JestTransformer {
  createTransformer?(options: unknown): JestTransformer | Promise<JestTransformer>;
}
