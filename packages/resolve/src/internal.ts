export { ManualMocks } from './project/manual-mocks';
