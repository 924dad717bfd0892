// The entry that the host starts as a child process, or requires for --runInBand.
import { serve } from './process/serve';

export { createWorker } from './create-worker';

if (require.main === module) void serve();
