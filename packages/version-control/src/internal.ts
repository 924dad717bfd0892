export { readHead, uncommittedFiles, type Head } from './git';
