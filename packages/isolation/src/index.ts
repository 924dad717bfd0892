export { fileClock, realClock, type Clock } from './clocks';
