/** The default export of an ES module, compiled or native, and otherwise the exports themselves. */
export function defaultExport(exports: unknown): unknown {
  const module = Object(exports) as {
    __esModule?: unknown;
    default?: unknown;
    [Symbol.toStringTag]?: unknown;
  };
  const isModule = Boolean(module.__esModule) || module[Symbol.toStringTag] === 'Module';
  return isModule && 'default' in module ? module.default : exports;
}
