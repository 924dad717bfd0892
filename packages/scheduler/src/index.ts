export { Sequencer } from './sequencer';
