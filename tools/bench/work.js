// The work that every case does, unless it says otherwise.
export const SIZE = 100_000;

export const increment = async (x) => x + 1;

export const range = (length) => Array.from({ length }, (_, index) => index);

/** Throws unless `results` is `increment` of `range(size)`. */
export function checkIncrements(results, size) {
  if (results.length !== size || !results.every((result, index) => result === index + 1)) {
    throw new Error('Wrong results');
  }
}

/** A case's `run`: awaits `call(x)` for each input in turn. */
export const inSeries = (call) => async (input) => {
  const results = [];
  for (const x of input) results.push(await call(x));
  return results;
};

/** A case's `run`: submits every input at once to a new `create()`. */
export const allAtOnce = (create) => (input) => {
  const submit = create();
  return Promise.all(input.map((x) => submit(x)));
};
