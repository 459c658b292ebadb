// Builds the umbrella with all its helpers inside. This is what an install from a git URL gets,
// since npm can take only the root of a repository.
import { join } from 'node:path';
import { root } from '../workspace/packages.js';
import { bundle, compile } from './steps.js';

compile();
await bundle({ folder: 'erelong', modules: ['index'], dir: join(root, 'dist'), standalone: true });
