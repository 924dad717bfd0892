export { offeringJsdom } from './jsdom/load-jsdom';
