export { Alarm } from './alarm';
export { onStall } from './on-stall';
export { unlessStalled } from './wait-for';
