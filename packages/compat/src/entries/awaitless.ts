import { chain } from '../awaitless/chain.js';
import * as collections from '../awaitless/collections.js';
import * as loops from '../awaitless/loops.js';
import { toPromise } from '../awaitless/to-promise.js';

export * from '../awaitless/chain.js';
export * from '../awaitless/collections.js';
export * from '../awaitless/loops.js';
export { toPromise };

/** The same as `chain`, with every function of `awaitless` as a property. */
export default Object.assign(chain.bind(undefined), { chain, ...collections, ...loops, toPromise });
