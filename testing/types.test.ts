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

test('a result is shown by its plain type', () => {
  const file = program.getSourceFile(join(root, 'packages/map/src/index.test-d.ts'));
  const checker = program.getTypeChecker();
  const shown = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'map') {
      shown.push(checker.typeToString(checker.getTypeAtLocation(node)));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  expect(shown).toContain('Promise<string[]>');
  expect(shown.filter((text) => text.includes('Signature'))).toEqual([]);
});
