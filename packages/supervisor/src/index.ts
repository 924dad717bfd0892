export { childExecArgv } from './child-exec-argv';
