export { Alarm } from './alarm';
export { onStall } from './on-stall';
