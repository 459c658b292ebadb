// Throwaway projects, outside the checkout, that install the packages as users do.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { listPackages, root } from '../workspace/packages.js';

export const scratch = mkdtempSync(join(tmpdir(), 'erelong-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Without what a package manager or test runner hands to its scripts, which would steer the ones run here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|userconfig|cache)$)|NODE_(PATH|TEST_CONTEXT)$)/.test(name),
  ),
);

/** Runs a command and gives its output. A failure's message includes the output. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** The path of one of the workspace's own tools. */
export const tool = (name) => join(root, 'node_modules/.bin', name);

const packages = listPackages();
const byName = (name) => packages.find((pkg) => pkg.name === name);

let packed = false;

export function tarballOf(name) {
  if (!packed) {
    run(root, tool('pnpm'), '--filter', './packages/*', 'pack', '--pack-destination', scratch);
    packed = true;
  }
  const file = `${name.replace('@', '').replace('/', '-')}-${byName(name).manifest.version}.tgz`;
  return join(scratch, file);
}

/** `name` and every package that it needs. */
export function closureOf(name) {
  const direct = Object.keys(byName(name).manifest.dependencies ?? {});
  return [...new Set([name, ...direct.flatMap(closureOf)])];
}

export function createProject(files = {}) {
  const path = mkdtempSync(join(scratch, 'project-'));
  const project = {
    path,
    run: (...command) => run(path, ...command),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        mkdirSync(dirname(join(path, file)), { recursive: true });
        const text = typeof content === 'string' ? content : JSON.stringify(content);
        writeFileSync(join(path, file), text);
      }
      return project;
    },
    /** Installs `dependencies` from the registry, where a workspace name stands for its tarball. */
    installAll(dependencies, overrides = {}) {
      const toSpec = (spec) => (byName(spec) ? `file:${tarballOf(spec)}` : spec);
      const needed = Object.values(dependencies)
        .filter(byName)
        .flatMap(closureOf)
        .filter((name) => !Object.values(dependencies).includes(name));
      const specs = (entries) =>
        Object.fromEntries(entries.map(([name, spec]) => [name, toSpec(spec)]));
      project.write({
        'package.json': {
          private: true,
          dependencies: specs(Object.entries(dependencies)),
          overrides: { ...specs(needed.map((name) => [name, name])), ...overrides },
        },
      });
      project.run('npm', 'install', '--no-audit');
      return project;
    },
    /** Installs these packages from their tarballs, with nothing from a registry. */
    install(...names) {
      const tarballs = [...new Set(names.flatMap(closureOf))].map(tarballOf);
      project.run('npm', 'install', '--offline', ...tarballs);
      return project;
    },
  };
  return project.write({ 'package.json': { private: true }, ...files });
}

/** Compiler options of the two kinds of project that the types must suit. */
export const environments = {
  'node16, without the DOM': {
    module: 'node16',
    lib: ['es2022'],
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  },
  "bundler, without Node's types": {
    module: 'esnext',
    moduleResolution: 'bundler',
    lib: ['es2022', 'dom'],
    types: [],
  },
};

/** Runs `file` in each way that this Node can load a package for `require`. */
export function outputsOf(project, file) {
  const modes = process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]];
  return [...new Set(modes.map((flags) => project.run('node', ...flags, file)))];
}
