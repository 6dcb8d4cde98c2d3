// TypeScript 5.9 in this process. Its programs share the files that they have parsed, which is most of their work.
import { join } from 'node:path';
import ts from 'typescript-5';
import { compilerOptions } from './compile.js';

const registry = ts.createDocumentRegistry();

/** What an editor has for the files in one folder of a project's `src`. */
export function serviceFor(project, folder) {
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { compilerOptions: { ...compilerOptions, lib: ['es2023'] }, include: [join('src', folder)] },
    ts.sys,
    project,
  );
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => project,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getScriptVersion: () => '1',
  };
  return ts.createLanguageService(host, registry);
}

/** What `tsc` would print for that folder. */
export function complaintsIn(project, folder) {
  const diagnostics = ts.getPreEmitDiagnostics(serviceFor(project, folder).getProgram());
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => project, getNewLine: () => '\n' };
  return ts.formatDiagnostics(diagnostics, host);
}
