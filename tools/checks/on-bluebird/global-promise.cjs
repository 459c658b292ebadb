global.Promise = require('bluebird');
const { delay, map, policy, queue, semaphore, withDeadline, withRetry } = require('erelong');

const limiter = policy(withRetry({ delay: 1 }), semaphore(1), withDeadline(20));
const double = (n, _index, _all, { attempt }) =>
  attempt < 2 ? Promise.reject(new Error('again')) : n * 2;
const slow = (context) => delay(60_000, undefined, context);

const results = Promise.all([
  map([1, Promise.resolve(2)], { limiter }, double),
  Promise.map([1, 2], async (n) => n, { concurrency: 1 }).reduce((sum, n) => sum + n),
  queue({ timeout: 5 })
    .add(slow)
    .catch(({ name }) => name),
]);
results.then((values) => console.log(...values, results instanceof require('bluebird')));
