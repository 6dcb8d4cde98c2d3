/**
 * The test files that run on Windows, by package. Each has the first words of those of its tests that may fail there,
 * because they expect `/` in a path, or need a shell, a symbolic link or a pipe.
 */
export const SUITES = {
  kernel: {
    attributes: [],
    delegation: [],
    hooks: [],
    offers: [],
    meta: [],
    mistakes: [],
    plugins: [],
    run: [],
    schemas: [],
  },
  getopt: { leaves: [], relations: [], wrappers: [], model: [], options: [], properties: [], specs: [] },
  config: {
    env: [],
    nested: ['an error names the source', '--show-config has the origin', '--show-config masks only'],
    secrets: [],
    sections: ['a key that nothing takes', '--show-config has a block'],
    schema: [],
  },
  commands: { 'built-ins': [], mistakes: [], plugins: [], prose: [], routing: [], steps: [] },
};
