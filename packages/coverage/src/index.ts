export { CoverageReporter, type CoverageContext } from './coverage-reporter';
export { withIstanbulCoverage } from './packed';
export { checkThresholds } from './thresholds';
export { writeReports, type ReportOptions } from './write-reports';
