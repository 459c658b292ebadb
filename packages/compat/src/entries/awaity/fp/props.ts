import { dataLast } from '../../../awaity/curry.js';
import props from '../props.js';

/** `props`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<typeof props>(props, 1);
