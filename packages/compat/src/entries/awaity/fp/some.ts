import type { CurriedSome } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import some from '../some.js';

/** `some`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedSome>(some, 2);
