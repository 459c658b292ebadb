import { dataLast } from '../../../awaity/curry.js';
import race from '../race.js';

/** `race`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<typeof race>(race, 1);
