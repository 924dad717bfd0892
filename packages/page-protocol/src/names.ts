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
 * The global of the top page that sends the host a line. It waits for no reply, and the line arrives
 * even if the page then loops or crashes. Where there is none, the console does the same, more slowly.
 */
export const LINE_BINDING = '__quiptLine';
/** Starts a line that holds events. */
export const EVENTS_MARK = 'quipt:';
/** A line that says that the running file's document is gone. */
export const LOSS_MARK = 'quipt lost its frame';
