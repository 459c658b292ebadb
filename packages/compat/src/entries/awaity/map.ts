export { default } from './mapLimit.js';
