import { toText } from '@quipt/page-protocol/internal';
import { askFiles } from '../host/ask';

/** The parser and Prettier are in the host. */
export const saveInline = (snapshots: unknown[]): void => askFiles('saveInline', toText(snapshots));

export const saveInlineFormatted = saveInline;
