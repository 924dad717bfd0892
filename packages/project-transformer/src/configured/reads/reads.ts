import { InputLog } from './input-log';

/** What one transformer has read and done in this process. */
export class Reads {
  /** The content of its modules. */
  readonly code = new InputLog();
  /** All else: files, listings, absences, resolutions and variables. */
  readonly data = new InputLog();
  /** By variable, the value that it left. */
  readonly assigned = new Map<string, string | undefined>();
  /** The first thing that it did which no log can stand for, as in "starts a process". */
  obstacle: string | undefined;
  #group = new Set<Reads>([this]);

  cannotFollow(deed: string): void {
    this.obstacle ??= deed;
  }

  /** Transformers that share a module share what it keeps, so each rests on what the other reads. */
  join(other: Reads): void {
    if (other.#group === this.#group) return;
    for (const member of other.#group) {
      this.#group.add(member);
      member.#group = this.#group;
    }
  }

  /** Call it before using the logs. */
  catchUp(): void {
    for (const other of this.#group) {
      if (other === this) continue;
      this.code.catchUpWith(other.code);
      this.data.catchUpWith(other.data);
      this.obstacle ??= other.obstacle;
    }
  }
}
