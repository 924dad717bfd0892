export { describeRepeats } from './text/flaky';
