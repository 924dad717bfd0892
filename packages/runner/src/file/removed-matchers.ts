const REPLACEMENTS = {
  lastCalledWith: 'toHaveBeenLastCalledWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  toThrowError: 'toThrow',
};

/** For `errorOnDeprecated`: matchers that throw, under the names that Jest 30 removed. */
export const refusalsOfRemovedMatchers = (): Record<string, () => never> =>
  Object.fromEntries(
    Object.entries(REPLACEMENTS).map(([name, replacement]) => [
      name,
      () => {
        throw new Error(
          `${name}() is deprecated, and errorOnDeprecated is set. Use ${replacement}().`,
        );
      },
    ]),
  );
