/**
 * The test files that run on Windows, by package. Each has the first words of those of its tests that may fail there,
 * because they expect `/` in a path, or need a shell, a symbolic link or a pipe.
 */
export const SUITES = {
  kernel: { attributes: [], meta: [], mistakes: [], plugins: [], run: [], schemas: [] },
  getopt: { model: [], options: [], properties: [], specs: [] },
  config: { env: [], schema: [] },
  commands: { 'built-ins': [], mistakes: [], plugins: [], prose: [], routing: [], steps: [] },
};
