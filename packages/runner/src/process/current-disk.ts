import { DiskView } from '@quipt/inputs';
import { realClock } from '@quipt/isolation';
import { before, isOwnWork, watchOutside, type Door } from '@quipt/isolation/internal';

/** Asking about every module for every file would take a tenth of a run of small files. */
const MAX_AGE_MS = 200;
/** With thousands of modules it would even so, unless a larger view lasted longer. */
const MS_PER_PATH = 1;

const isOutput = ({ name }: Door, [target]: unknown[]): boolean =>
  name.startsWith('write') && (target === 1 || target === 2);

/**
 * A worker's view of the disk, by which modules and resolutions are remembered. A test can write a
 * module, or learn that another has, only by touching the outside, and each touch renews the view.
 * A write that no test knows of races with the run anyway, and is seen a moment later.
 */
export class CurrentDisk {
  readonly view = new DiskView();
  #renewedAt = realClock.monotonic();
  #wasTouched = false;

  readonly close = watchOutside((door) => {
    if (door.kind === 'system' || door.kind === 'realm') return undefined;
    return before((args) => {
      if (isOwnWork() || isOutput(door, args)) return;
      this.#wasTouched = true;
      this.view.renew();
    });
  });

  /** What the last file began, such as a process, may have written since it last looked. */
  beforeFile(): void {
    const maxAge = MAX_AGE_MS + this.view.size * MS_PER_PATH;
    if (this.#wasTouched || realClock.monotonic() - this.#renewedAt > maxAge) this.renew();
  }

  renew(): void {
    this.view.renew();
    this.#renewedAt = realClock.monotonic();
    this.#wasTouched = false;
  }
}
