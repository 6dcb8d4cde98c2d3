// Compiles each package's test/types, in a program of its own, since one may augment what another tests. Emitting
// declarations shows that the inferred types can be named from outside; @ts-expect-error marks what must not compile.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { assertCompiles } from './compile.js';
import { projectWith, root } from './index.js';

export function testTypeSamples(test, compiler) {
  for (const name of readdirSync(join(root, 'packages'))) {
    const samples = join(root, 'packages', name, 'test/types');
    if (!existsSync(samples)) continue;
    test(`${name} infers on ${compiler}`, () => {
      const project = projectWith();
      cpSync(samples, join(project, 'src'), { recursive: true });
      cpSync(join(root, 'test/support/expect-type.ts'), join(project, 'src/expect-type.ts'));
      assertCompiles(project, compiler);
    });
  }
}
