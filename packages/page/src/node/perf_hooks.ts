/** A page cannot tell waiting from work. */
export const performance = { nodeTiming: { idleTime: 0 } };
