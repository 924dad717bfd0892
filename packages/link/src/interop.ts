/**
 * What a default or namespace import of CommonJS gives. `babel` honours `__esModule`; `node` makes
 * `module.exports` the default whatever it holds; `none` is tsc's without `esModuleInterop`.
 */
export type Interop = 'babel' | 'node' | 'none';
