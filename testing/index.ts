export * from './compare.js';
export * from './contract/index.js';
export * from './support.js';
