import { createLibrary } from '../../../library.js';
import type { BluebirdConstructor } from '../../../types/api.js';

/** Makes a new copy of the library, as `getNewLibraryCopy` does. Some packages load Bluebird by this path. */
export default function createCopy(): BluebirdConstructor {
  return createLibrary() as BluebirdConstructor;
}
