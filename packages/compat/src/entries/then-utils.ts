import { cpr } from '../then-utils/copy.js';
import * as files from '../then-utils/files.js';
import * as flow from '../then-utils/flow.js';
import { parseArgs } from '../then-utils/parse-args.js';
import * as processes from '../then-utils/processes.js';

export * from '../then-utils/files.js';
export * from '../then-utils/flow.js';
export * from '../then-utils/processes.js';
export { cpr, parseArgs };

/** Every function of `then-utils`. */
export default { ...files, ...flow, ...processes, cpr, parseArgs };
