import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const page = readFileSync(join(__dirname, '../../docs/recipes.md'), 'utf8');

const isDeclaration = (statement) =>
  ts.isImportDeclaration(statement) ||
  ts.isFunctionDeclaration(statement) ||
  ts.isClassDeclaration(statement);

/** The functions that the recipe under `heading` declares, without the demonstration that follows them. */
export function recipe(heading) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const [, code] = /^```ts\n(.*?)^```/ms.exec(section);
  const { statements } = ts.createSourceFile('recipe.ts', code, ts.ScriptTarget.Latest, true);
  const names = statements.filter(ts.isFunctionDeclaration).map(({ name }) => name.text);
  const source = statements.filter(isDeclaration).map((statement) => statement.getText());

  const exports = {};
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const script = ts.transpile(`${source.join('\n')}\nexport { ${names} };`, options);
  new Function('require', 'exports', script)(require, exports);
  return exports;
}
