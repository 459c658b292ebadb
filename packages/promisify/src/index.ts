export * from './promisify-all.js';
export * from './promisify.js';
