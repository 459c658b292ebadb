import { dataLast } from '../../../awaity/curry.js';
import any from '../any.js';

/** `any`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<typeof any>(any, 1);
