export { builtinReporters, type ReporterClass } from './builtin';
export { DefaultReporter } from './console/default-reporter';
export { SummaryReporter } from './console/summary-reporter';
export { VerboseReporter } from './console/verbose-reporter';
export { formatFailures } from './errors/format-failures';
export { toJsonReport, type JsonFileReport, type JsonReport } from './json-report';
export { planReporters, type ReporterPlan } from './plan';
export { formatCollectedTests } from './text/collected';
