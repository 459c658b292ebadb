import { createHash } from 'node:crypto';

/** A generator whose choices follow from `seed`, which is any list of values. */
export function createRandom(...seed) {
  let draws = 0;
  const fraction = () =>
    createHash('sha1').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    chance: (probability = 0) => fraction() < probability,
    /** A whole number from `least` to `most`. */
    between: (least, most) => least + Math.floor(fraction() * (most - least + 1)),
  };
}
