export { Child } from './child';
export { childExecArgv } from './child-exec-argv';
export { describeExit, keepTail, ranOutOfMemory, type Exit } from './exit';
export { spawnNode } from './spawn-node';
