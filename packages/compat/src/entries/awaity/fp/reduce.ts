import type { CurriedReduce } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import reduce from '../reduce.js';

/** `reduce`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedReduce>(reduce, 3);
