export { filesLoadedWith, forgetChanged } from './loaded';
