import * as erelong from 'erelong';

const { chunks, mapIterable, merge } = erelong;

/** Reads a stream as a consumer does, until `fn` fails. */
async function loop(stream, fn) {
  for await (const value of stream) await fn(value);
}

/** Every way to read an input, as `(input, options, fn)`. Each calls `fn` with one value, or an array of them. */
export const readers = {
  map: erelong.map,
  forEach: erelong.forEach,
  find: erelong.find,
  reduce: (input, { signal }, fn) => erelong.reduce(input, (_sum, n) => fn(n), 0, { signal }),
  mapIterable: (input, options, fn) => loop(mapIterable(input, options, fn), () => {}),
  merge: (input, { signal }, fn) => loop(merge([input], { signal }), fn),
  chunks: (input, { signal }, fn) => loop(chunks(input, { size: 3, wait: 10, signal }), fn),
  'forEach of chunks of merge': (input, options, fn) =>
    erelong.forEach(chunks(merge([input]), { size: 3, wait: 10 }), options, fn),
};
