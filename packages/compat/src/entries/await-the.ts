import * as extras from '../await-the/extras.js';
import all from './await-the/lib/all.js';
import any from './await-the/lib/any.js';
import callback from './await-the/lib/callback.js';
import deadline from './await-the/lib/deadline.js';
import each from './await-the/lib/each.js';
import every from './await-the/lib/every.js';
import Limiter from './await-the/lib/Limiter.js';
import map from './await-the/lib/map.js';
import mapValues from './await-the/lib/mapValues.js';
import multiResult from './await-the/lib/multiResult.js';
import result from './await-the/lib/result.js';
import retry from './await-the/lib/retry.js';
import wait from './await-the/lib/wait.js';
import loop from './await-the/lib/while.js';
import whileMax from './await-the/lib/whileMax.js';

export type { Collection, KeyOf, LimitOptions, Task } from '../await-the/collection.js';
export type { Target } from '../await-the/target.js';
export * from '../await-the/extras.js';
export {
  all,
  any,
  callback,
  deadline,
  each,
  every,
  Limiter,
  map,
  mapValues,
  multiResult,
  result,
  retry,
  wait,
  loop as while,
  whileMax,
  all as end,
  any as some,
};

/** Every function of `await-the`. */
export default {
  all,
  any,
  callback,
  deadline,
  each,
  every,
  Limiter,
  map,
  mapValues,
  multiResult,
  result,
  retry,
  wait,
  while: loop,
  whileMax,
  end: all,
  some: any,
  ...extras,
};
