export { patchRolesMap } from './patch/aria-query';
