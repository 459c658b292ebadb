import * as arrays from '../particle-async-utils/arrays.js';
import * as outcomes from '../particle-async-utils/outcomes.js';
import * as retries from '../particle-async-utils/retries.js';
import * as time from '../particle-async-utils/time.js';

export * from '../particle-async-utils/arrays.js';
export * from '../particle-async-utils/outcomes.js';
export * from '../particle-async-utils/retries.js';
export * from '../particle-async-utils/time.js';

/** Every function of `@particle/async-utils`. */
export default { ...arrays, ...outcomes, ...retries, ...time };
