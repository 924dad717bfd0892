// What a test may ask of the driver. Each name is that of Playwright's method.

/** Make a locator from the page, or from another locator. */
export const FINDERS = [
  ...['getByAltText', 'getByLabel', 'getByPlaceholder', 'getByRole', 'getByTestId'],
  ...['getByText', 'getByTitle', 'locator'],
] as const;

/** Make a locator from another. */
export const NARROWERS = ['and', 'filter', 'first', 'last', 'nth', 'or'] as const;

/** Wait for a locator's element, and then use or read it. */
export const LOCATOR_ACTIONS = [
  ...['blur', 'check', 'clear', 'click', 'dblclick', 'dragTo', 'fill', 'focus', 'hover', 'press'],
  ...['pressSequentially', 'scrollIntoViewIfNeeded', 'selectOption', 'selectText', 'tap'],
  ...['type', 'uncheck', 'waitFor', 'allTextContents', 'boundingBox', 'count', 'getAttribute'],
  ...['innerText', 'inputValue', 'isChecked', 'isEnabled', 'isVisible', 'textContent'],
] as const;

export const KEYBOARD_ACTIONS = ['down', 'insertText', 'press', 'type', 'up'] as const;
export const MOUSE_ACTIONS = ['click', 'dblclick', 'down', 'move', 'up', 'wheel'] as const;
