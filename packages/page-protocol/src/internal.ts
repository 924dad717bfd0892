export { FINDERS, KEYBOARD_ACTIONS, LOCATOR_ACTIONS, MOUSE_ACTIONS, NARROWERS } from './methods';
export { ANSWERS_PATH, BASE_PATH, BROWSER_MODULE, EVENTS_MARK } from './names';
export { LINE_BINDING, LOSS_MARK, PAGE_KEY, SCRIPT_PATH, SELECTOR_ENGINE } from './names';
export { keyOf } from './questions';
export type * from './questions';
export type * from './run';
export { fromText, toText } from './text';
