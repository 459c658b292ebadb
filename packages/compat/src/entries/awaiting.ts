import { ErrorList } from '../awaiting/error-list.js';
import * as lists from '../awaiting/lists.js';
import { swallow, throwUnhandled } from '../awaiting/unhandled.js';
import * as waits from '../awaiting/waits.js';

export * from '../awaiting/lists.js';
export * from '../awaiting/waits.js';
export { awaited as awaitable } from '../awaiting/waits.js';
export { ErrorList, swallow, throwUnhandled as throw };

/** Every function of `awaiting`. */
export default {
  ...lists,
  ...waits,
  awaitable: waits.awaited,
  ErrorList,
  swallow,
  throw: throwUnhandled,
};
