/** All that a file's imports lead to, among the project's own files. */
export class Links {
  /** The modules that it names, and their manual mocks. */
  readonly imported = new Set<string>();
  /** Modules that it may load by a computed name, or whose types it uses. */
  readonly possible = new Set<string>();
  /** Files that count but are no modules, such as the manifest that chose one. */
  readonly read = new Set<string>();
  /** Paths that would have been loaded had they existed. Deleting one is a change. */
  readonly absent = new Set<string>();
  /** The names under which it would load a manual mock. */
  readonly mockNames = new Set<string>();
  /** The starts of the paths that it computes. */
  readonly prefixes: string[] = [];
  /** It computes a name that could be any module's. */
  isOpenEnded = false;
}
