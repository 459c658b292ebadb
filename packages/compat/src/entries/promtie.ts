import each from './promtie/each.js';
import map from './promtie/map.js';
import filter from './promtie/filter.js';
import reduce from './promtie/reduce.js';
import values from './promtie/values.js';
import settle from './promtie/settle.js';
import attempt from './promtie/attempt.js';
import spread from './promtie/spread.js';
import retry from './promtie/retry.js';
import delay from './promtie/delay.js';
import timeout from './promtie/timeout.js';
import catchIf from './promtie/catchIf.js';
import whilst from './promtie/whilst.js';
import times from './promtie/times.js';
import through from './promtie/through.js';
import nodeify from './promtie/nodeify.js';
import promisify from './promtie/promisify.js';
import promisifyAll from './promtie/promisifyAll.js';

export type { ConcurrencyOptions, Items, Visitor } from '../promtie/arrays.js';
export {
  each,
  map,
  filter,
  reduce,
  values,
  settle,
  attempt,
  spread,
  retry,
  delay,
  timeout,
  catchIf,
  whilst,
  times,
  through,
  nodeify,
  promisify,
  promisifyAll,
};

/** Every function of `promtie`. */
export default {
  each,
  map,
  filter,
  reduce,
  values,
  settle,
  attempt,
  spread,
  retry,
  delay,
  timeout,
  catchIf,
  whilst,
  times,
  through,
  nodeify,
  promisify,
  promisifyAll,
};
