// The command as a script, for starting it in another process.
import { run } from './run';

void run();
