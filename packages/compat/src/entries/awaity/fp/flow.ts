import type { CurriedFlow } from '../../../awaity/curried-types.js';
import { dataLast } from '../../../awaity/curry.js';
import flow from '../flow.js';

/** `flow`, curried, with its data last. */
export default /* @__PURE__ */ dataLast<CurriedFlow>(flow, 2);
