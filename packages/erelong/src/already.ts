import { concurrent } from '@erelong/concurrent';
import { defer } from '@erelong/defer';
import { deferInspectable } from '@erelong/defer-inspectable';
import { deferSet } from '@erelong/defer-set';
import { delay, delayChain } from '@erelong/delay';
import { each } from '@erelong/each';
import { filter } from '@erelong/filter';
import { flatMap } from '@erelong/flat-map';
import { funnel } from '@erelong/funnel';
import { inspect } from '@erelong/inspect';
import { map } from '@erelong/map';
import { once } from '@erelong/once';
import { props } from '@erelong/props';
import { reduce } from '@erelong/reduce';
import { reflect } from '@erelong/reflect';
import { rethrow } from '@erelong/rethrow';
import { retry } from '@erelong/retry';
import { some } from '@erelong/some';
import { specific } from '@erelong/specific';
import { tap } from '@erelong/tap';
import { timeout } from '@erelong/timeout';
import { wrapFunction } from '@erelong/wrap-function';

/**
 * The helpers that `already` has, as one object, for programs that use its default import.
 * Named imports bundle smaller.
 */
export default {
  concurrent,
  defer,
  deferInspectable,
  deferSet,
  delay,
  delayChain,
  each,
  filter,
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
  wrapFunction,
};
