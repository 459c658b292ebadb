import type { CurriedMap } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import map from '../map.js';

/** `map`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedMap>(map, 2);
