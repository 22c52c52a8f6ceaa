export { prepareRelease } from './prepare';
export { release } from './release';
