// Compares the public API with api/erelong.api.md, or with `--update` rewrites that. Needs a build.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { camelCase, listPackages, root } from '../workspace/packages.js';

// One module in which each public path is a namespace, so that shared types are reported once.
const entry = join(root, '.build/api.d.ts');
const namespaces = listPackages()
  .filter(({ folder }) => folder !== 'core')
  .flatMap(({ folder, entries }) =>
    entries.map(({ subpath, module }) => {
      const name = camelCase(`erelong/${folder}${subpath.slice(1)}`).replaceAll('/', '_');
      return `import * as ${name} from './${folder}/src/${module}.js';\nexport { ${name} };`;
    }),
  );
writeFileSync(entry, namespaces.join('\n'));

const silent = { default: { logLevel: 'none' } };
const config = ExtractorConfig.prepare({
  packageJsonFullPath: join(root, 'package.json'),
  configObject: {
    projectFolder: root,
    mainEntryPointFilePath: entry,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: {
        files: [entry],
        compilerOptions: {
          strict: true,
          target: 'es2022',
          module: 'esnext',
          moduleResolution: 'bundler',
          types: ['node'],
          paths: {
            '@erelong/core/*': ['./.build/core/src/entries/*.d.ts'],
            '@erelong/*': ['./.build/*/src/index.d.ts'],
          },
          baseUrl: root,
        },
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: 'erelong',
      reportFolder: join(root, 'api'),
      reportTempFolder: join(root, '.build'),
      includeForgottenExports: true,
    },
    messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
  },
});

const { succeeded, apiReportChanged } = Extractor.invoke(config, {
  localBuild: process.argv.includes('--update'),
  printApiReportDiff: true,
});
if (!succeeded && apiReportChanged)
  console.error(
    'The public API has changed. If no program breaks by it, run `pnpm check:api --update`.',
  );
process.exitCode = succeeded ? 0 : 1;
