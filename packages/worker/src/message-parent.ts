import { pack } from './wire/packet';
import { parentChannel } from './wire/parent-channel';

/** Within a worker: sends a value to the `UNSTABLE_onCustomMessage` listeners of the running call. */
export function messageParent(message: unknown, parentProcess?: NodeJS.Process): void {
  const channel = parentChannel(parentProcess);
  if (!channel) throw new TypeError('"messageParent" can only be used inside a worker');
  channel.send(['quipt:message', pack(message)]);
}
