import Mutex from './async-magic/lib/Mutex.js';
import parallel from './async-magic/lib/parallel.js';
import PromiseResolver from './async-magic/lib/PromiseResolver.js';
import promisify from './async-magic/lib/promisify.js';
import promisifyAll from './async-magic/lib/promisify-all.js';
import series from './async-magic/lib/series.js';
import sleep from './async-magic/lib/sleep.js';
import wait from './async-magic/lib/wait.js';

export { Mutex, parallel, PromiseResolver, promisify, promisifyAll, series, sleep, wait };

/** Every function of `async-magic`. */
export default { Mutex, parallel, PromiseResolver, promisify, promisifyAll, series, sleep, wait };
