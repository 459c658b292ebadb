import type { CurriedEach } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import each from '../each.js';

/** `each`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedEach>(each, 2);
