// @erelong/bluebird beside Bluebird itself.
const both = (use) => ({
  erelong: async () => use((await import('@erelong/bluebird')).default),
  bluebird: async () => use((await import('bluebird')).default),
});

const against = (most, use) => ({ contenders: both(use), targets: [{ of: ['bluebird'], most }] });

export default {
  'Bluebird drop-in: a chain of then': against(1.2, (Bluebird) => (input) => {
    const results = [];
    let chain = Bluebird.resolve(0);
    for (let link = 0; link < input.length; link++) chain = chain.then((x) => results.push(x + 1));
    return chain.then(() => results);
  }),
  'Bluebird drop-in: a coroutine that yields resolved promises': against(3, (Bluebird) =>
    Bluebird.coroutine(function* (input) {
      const results = [];
      for (const x of input) results.push(yield Bluebird.resolve(x + 1));
      return results;
    }),
  ),
  'Bluebird drop-in: promisified calls under all': against(3, (Bluebird) => {
    const increment = Bluebird.promisify((x, done) => done(null, x + 1));
    return (input) => Bluebird.all(input.map((x) => increment(x)));
  }),
  'Bluebird drop-in: map to its own promises': against(
    1.2,
    (Bluebird) => (input) => Bluebird.map(input, (x) => Bluebird.resolve(x + 1)),
  ),
};
