export interface Findings {
  markdown: string;
  /** Further files for docs/, by name. */
  files?: Record<string, string>;
}

export type Section = () => Promise<Findings>;
