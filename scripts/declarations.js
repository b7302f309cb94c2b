import { relative, sep } from 'node:path';
import ts from 'typescript';
import { inProject } from './files.js';

/** The TypeScript program of src/, with these options on top of tsconfig.json's. */
export function sourceProgram(overrides) {
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, inProject());
  return ts.createProgram(fileNames, { ...options, ...overrides });
}

/** With its `@internal` members stripped, a class no longer implements the internal interfaces. */
const dropImplements = (context) => (file) => {
  const visit = (node) =>
    ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit(file);
};

/** The .d.ts files, as [path, text] pairs. Checking types is left to `npm run types`. */
export function declarations() {
  const files = [];
  const collect = (path, text) =>
    files.push([relative(inProject(), path).replaceAll(sep, '/'), text]);
  const program = sourceProgram({
    noEmit: false,
    noCheck: true,
    emitDeclarationOnly: true,
    outDir: inProject('dist/esm'),
  });
  const { emitSkipped, diagnostics } = program.emit(undefined, collect, undefined, true, {
    afterDeclarations: [dropImplements],
  });
  if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return files;
}
