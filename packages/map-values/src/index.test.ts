import { contract } from '#testing';
import { mapValues } from './index.js';

contract('mapValues', {
  collection: (input, options, fn) => mapValues(new Map(input.entries()), options, fn),
  lacks: ['iterables'],
  misuse: [[() => mapValues(null, String), 'input', 'null']],
});

const label = async (value, key) => `${key}=${value}`;

test('maps awaited values with their keys, in key order', async () => {
  const result = await mapValues({ z: Promise.resolve(1), 'a.b': 2 }, label, { concurrency: 1 });
  expect(JSON.stringify(result)).toBe('{"z":"z=1","a.b":"a.b=2"}');
});

test('a Map gives a Map, also through then', async () => {
  expect(await Promise.resolve(new Map([[1, 2]])).then(mapValues(label))).toEqual(
    new Map([[1, '1=2']]),
  );
});

test('keeps a key named __proto__ as a key', async () => {
  const result = await mapValues(JSON.parse('{"__proto__": 1}'), () => ({ admin: true }));
  expect(Object.entries(result)).toEqual([['__proto__', { admin: true }]]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});
