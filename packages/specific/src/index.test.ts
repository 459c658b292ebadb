import { runInNewContext } from 'node:vm';
import { contract, fulfilled, rejected, stateOf, throwing } from '#testing';
import { specific } from './index.js';

contract('specific', {
  follows: (promise) => promise.catch(specific([RangeError, { code: 1 }], () => {})),
  misuse: [[() => specific(Error), 'handler', 'undefined']],
});

class HttpError extends Error {
  status = 404;
}
const error = new HttpError();
const handle = (filter, thrown = error) =>
  stateOf(Promise.reject(thrown).catch(specific(filter, (given) => [given])));

test.each([
  [HttpError],
  [Error],
  [({ status }) => status > 400],
  [{ status: 404 }],
  [[null, TypeError, HttpError]],
])('%p matches', async (filter) => expect(await handle(filter)).toEqual(fulfilled([error])));

test.each([
  [TypeError],
  [() => false],
  [{ status: '404' }],
  [{ status: 404, code: 1 }],
  [null],
  ['text'],
  [[]],
])('%p does not match', async (filter) => expect(await handle(filter)).toEqual(rejected(error)));

test("a predicate's own throw takes over", async () => {
  expect(await handle(throwing('predicate'))).toEqual(rejected('predicate'));
});

test("another realm's error class is a class, not a predicate", async () => {
  const Foreign = runInNewContext('RangeError');
  expect(await handle(Foreign)).toEqual(rejected(error));
  expect((await handle(Foreign, new Foreign())).status).toBe('fulfilled');
});
