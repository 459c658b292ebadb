import type { CurriedFilterLimit } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import filterLimit from '../filterLimit.js';

/** `filterLimit`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedFilterLimit>(filterLimit, 3);
