import { dataLast } from '../../../awaity/curry.js';
import all from '../all.js';

/** `all`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<typeof all>(all, 1);
