import type { Packet } from './packet';

// jest-worker's numbers, which custom queues and pools see at the start of a request.
export const CHILD_MESSAGE_INITIALIZE = 0;
export const CHILD_MESSAGE_CALL = 1;
export const CHILD_MESSAGE_END = 2;
export const CHILD_MESSAGE_SET_UP = 4;

/** From the farm to a child. */
export type Request =
  | [type: typeof CHILD_MESSAGE_INITIALIZE, path: string, setupArgs: Packet, reportHeap: boolean]
  | [type: typeof CHILD_MESSAGE_CALL, method: string, args: Packet]
  | [type: typeof CHILD_MESSAGE_SET_UP]
  | [type: typeof CHILD_MESSAGE_END];

/** From a child to the farm. The tags set ours apart from what a module sends on its own. */
export type Reply = [
  type: 'quipt:returned' | 'quipt:threw' | 'quipt:message' | 'quipt:crashed',
  value: Packet,
  heapUsed?: number,
];
