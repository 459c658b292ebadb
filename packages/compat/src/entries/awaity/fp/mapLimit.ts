import type { CurriedMapLimit } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import mapLimit from '../mapLimit.js';

/** `mapLimit`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedMapLimit>(mapLimit, 3);
