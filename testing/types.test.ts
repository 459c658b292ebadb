// Runs each *.test-d.ts file as a test: it passes if the compiler has nothing to say about it.
import { join, relative } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '..');
const { options, fileNames } = ts.parseJsonConfigFileContent(
  {
    extends: './tsconfig.base.json',
    compilerOptions: { noEmit: true },
    include: ['packages/*/src/**/*.test-d.ts'],
  },
  ts.sys,
  root,
);
const program = ts.createProgram(fileNames, options);

test.each(fileNames.map((file) => relative(root, file)))('%s', (file) => {
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(join(root, file)));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});
