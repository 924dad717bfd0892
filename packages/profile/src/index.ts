export { summarizeProfiles } from './summarize';
export type { ProfiledFile, RunProfile } from './summarize';
