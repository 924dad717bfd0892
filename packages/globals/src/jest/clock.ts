import type {
  FakeableAPI,
  FakeTimersOptions,
  LegacyFakeTimers,
  ModernFakeTimers,
} from '@quipt/timers';

/** The options of `jest.useFakeTimers`. */
export interface FakeTimersConfig<
  Name extends string = FakeableAPI,
> extends FakeTimersOptions<Name> {
  /** Makes the timer functions mocks and leaves the clock real. No other option applies then. */
  legacyFakeTimers?: boolean;
}

export interface ClockOptions {
  modernTimers: ModernFakeTimers;
  legacyTimers: LegacyFakeTimers;
  /** The project's `fakeTimers` option: the defaults of `jest.useFakeTimers()`. */
  fakeTimersConfig?: FakeTimersConfig<string>;
  /** As in Jest 27, `useFakeTimers('legacy')` chooses that kind. Later versions ignore the word. */
  takesKindByName?: boolean;
  isTornDown: () => boolean;
  /** Told when leftover code touches the timers after its file has ended. */
  onUseAfterTeardown?: (message: string) => void;
}

/** Which of the two kinds of fake timers a file is using. All its `jest` objects share one. */
export class Clock {
  private isLegacy: boolean;

  constructor(private readonly options: ClockOptions) {
    this.isLegacy = Boolean(options.fakeTimersConfig?.legacyFakeTimers);
  }

  fake(overrides?: FakeTimersConfig): void {
    const config = { ...this.options.fakeTimersConfig, ...overrides };
    if (this.options.takesKindByName && typeof overrides === 'string') {
      config.legacyFakeTimers = overrides === 'legacy';
    }
    this.isLegacy = Boolean(config.legacyFakeTimers);
    this.either().useFakeTimers(config as FakeTimersConfig);
  }

  either(): ModernFakeTimers | LegacyFakeTimers {
    const { options } = this;
    if (options.isTornDown()) {
      options.onUseAfterTeardown?.(
        'You are trying to access a property or method of the Jest environment after it has been torn down.',
      );
    }
    return this.isLegacy ? options.legacyTimers : options.modernTimers;
  }

  modern(method: string): ModernFakeTimers {
    if (!this.isLegacy) return this.either() as ModernFakeTimers;
    throw new TypeError(`\`jest.${method}()\` is not available when using legacy fake timers.`);
  }

  legacy(method: string): LegacyFakeTimers {
    if (this.isLegacy) return this.either() as LegacyFakeTimers;
    throw new TypeError(`\`jest.${method}()\` is only available when using legacy fake timers.`);
  }
}
