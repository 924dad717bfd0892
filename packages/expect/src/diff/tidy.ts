import type { Edit } from './edits';

export function tidy(edits: Edit[]): Edit[] {
  return edits;
}
