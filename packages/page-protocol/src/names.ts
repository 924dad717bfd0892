/** All that the host serves is below this path, which leaves the others to the tests. */
export const BASE_PATH = '/__quipt__/';
/** The framework, as one script. */
export const SCRIPT_PATH = `${BASE_PATH}page.js`;
/** Where a page posts its questions. */
export const ANSWERS_PATH = `${BASE_PATH}answers`;

/** The specifier by which tests import the `page`. */
export const BROWSER_MODULE = 'quipt/browser';
/** The global of the top page that holds its {@link PageEntry}. */
export const PAGE_KEY = '__quipt';
/** The selector engine that finds the elements which a test has handed over. */
export const SELECTOR_ENGINE = 'quipt';

/**
 * Starts a line of the browser's console that holds events. The console is the one way out of a
 * page that waits for no reply, and still arrives if the page then loops or crashes.
 */
export const EVENTS_MARK = 'quipt:';
/** A line of the console that says that the running file's document is gone. */
export const LOSS_MARK = 'quipt lost its frame';
