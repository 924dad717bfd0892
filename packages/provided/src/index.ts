export { inject, provide, type ProvidedContext } from './api';
