// The program that each process or thread of a farm runs.
import { serve } from './serve';
import { parentChannel } from './wire/parent-channel';

const channel = parentChannel();
if (channel && require.main === module) serve(channel);
