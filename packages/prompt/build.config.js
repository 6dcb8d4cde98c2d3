import { readFileSync } from 'node:fs';

// An application's bundler would lift the library's imports to the top, and every start would pay for them.
const lateBuiltIns = {
  name: 'late-built-ins',
  setup(bundler) {
    bundler.onLoad({ filter: /@clack.core.dist.index\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /^import (?:\* as )?(.+) from ('node:\w+');$/gm,
        (_, names, module) => `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${module});`,
      ),
    }));
  },
};

export default { plugins: [lateBuiltIns] };
