import type { CurriedMap } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import mapSeries from '../mapSeries.js';

/** `mapSeries`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedMap>(mapSeries, 2);
