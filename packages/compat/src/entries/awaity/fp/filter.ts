import type { CurriedFilter } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import filter from '../filter.js';

/** `filter`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedFilter>(filter, 2);
