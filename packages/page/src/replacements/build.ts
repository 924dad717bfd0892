import { SCRIPT_PATH } from '@quipt/page-protocol/internal';

export const isQuiptFile = (url: string): boolean => url === location.origin + SCRIPT_PATH;
