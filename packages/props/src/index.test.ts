import { contract, gate, never, rejected, stateOf } from '#testing';
import { props } from './index.js';

contract('props', {
  follows: (promise) => props({ waiting: never(), promise }),
  waits: (signal) => props({ waiting: never() }, { signal }),
  misuse: [[() => props(null), 'input', 'null']],
});

test('keeps key order, whichever value comes first', async () => {
  const slow = gate();
  const call = props({ b: slow.promise, a: Promise.resolve(2), c: 3 });
  await stateOf(call);
  slow.resolve(1);
  expect(JSON.stringify(await call)).toBe('{"b":1,"a":2,"c":3}');
});

test('takes a Map, or a promise of either', async () => {
  const key = {};
  expect(await props(Promise.resolve(new Map([[key, Promise.resolve(1)]])))).toEqual(
    new Map([[key, 1]]),
  );
  expect(await props(Promise.resolve({ a: Promise.resolve(1) }))).toEqual({ a: 1 });
});

test('works as a callback of Array.prototype.map', async () => {
  expect(await Promise.all([{ a: 1 }, {}].map(props))).toEqual([{ a: 1 }, {}]);
});

test('keeps a key named __proto__ as a key', async () => {
  const result = await props({ ['__proto__']: Promise.resolve({ admin: true }) });
  expect(Object.keys(result)).toEqual(['__proto__']);
  expect(result.admin).toBeUndefined();
});

test('reports the first of several rejections', async () => {
  const call = props({ a: Promise.reject('first'), b: Promise.reject('second') });
  expect(await stateOf(call)).toEqual(rejected('first'));
});
