import { concurrent } from '@erelong/concurrent';
import { defer } from '@erelong/defer';
import { deferInspectable } from '@erelong/defer-inspectable';
import { deferSet } from '@erelong/defer-set';
import { delay, delayChain } from '@erelong/delay';
import { funnel } from '@erelong/funnel';
import { inspect } from '@erelong/inspect';
import { once } from '@erelong/once';
import { reflect } from '@erelong/reflect';
import { rethrow } from '@erelong/rethrow';
import { retry } from '@erelong/retry';
import { tap } from '@erelong/tap';
import { timeout } from '@erelong/timeout';
import { wrapFunction } from '@erelong/wrap-function';
import { propsAsFulfilled as props } from '../common/props.js';
import { each, filter, flatMap, map, reduce, some } from './collections.js';
import { Finally, finallyDelay, specific, Try } from './handlers.js';

/** Every function of `already`, as its default export has them. */
export default {
  concurrent,
  defer,
  deferInspectable,
  deferSet,
  delay,
  delayChain,
  each,
  filter,
  Finally,
  finally: Finally,
  finallyDelay,
  flatMap,
  funnel,
  inspect,
  map,
  once,
  props,
  reduce,
  reflect,
  rethrow,
  retry,
  some,
  specific,
  tap,
  timeout,
  Try,
  wrapFunction,
};
