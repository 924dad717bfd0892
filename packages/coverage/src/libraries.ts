/** Each is loaded when first asked for, since no run needs them all. */
export const libraries = {
  coverage: () => require('istanbul-lib-coverage') as typeof import('istanbul-lib-coverage'),
  minimatch: () => require('minimatch') as typeof import('minimatch'),
  report: () => require('istanbul-lib-report') as typeof import('istanbul-lib-report'),
  reports: () => require('istanbul-reports') as typeof import('istanbul-reports'),
  sourceMaps: () =>
    require('istanbul-lib-source-maps') as typeof import('istanbul-lib-source-maps'),
  traceMapping: () =>
    require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping'),
  transform: () =>
    require('@quipt/project-transformer') as typeof import('@quipt/project-transformer'),
  v8Merge: () => require('@bcoe/v8-coverage') as typeof import('@bcoe/v8-coverage'),
  v8ToIstanbul: () => require('v8-to-istanbul') as typeof import('v8-to-istanbul'),
};
