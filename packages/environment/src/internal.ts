export { offeringJsdom } from './jsdom/load-jsdom';
export { raiseUncaughtErrors } from './jsdom/uncaught-errors';
export { acceptHostInstances } from './realm/instanceof';
