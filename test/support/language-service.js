// TypeScript 5.9 in this process.
import ts from 'typescript-5';
import { compilerOptions } from './compile.js';

/** What an editor has for a project's `src`. */
export function serviceFor(project) {
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { compilerOptions: { ...compilerOptions, lib: ['es2023'] }, include: ['src'] },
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
  return ts.createLanguageService(host);
}

/** What `tsc` would print. */
export function complaintsOf(service) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => '', getNewLine: () => '\n' };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(service.getProgram()), host);
}
