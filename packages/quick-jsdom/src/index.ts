export { loadJsdom, type LoadedJsdom, type LoadJsdomOptions } from './load-jsdom';
