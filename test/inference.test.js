// Compiles each package's test/types with both supported compilers. Emitting declarations shows that the inferred
// types can be named from outside; @ts-expect-error marks what must not compile.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { assertCompiles, compilers } from './support/compile.js';
import { projectWith, root } from './support/index.js';

for (const name of readdirSync(join(root, 'packages'))) {
  const samples = join(root, 'packages', name, 'test/types');
  if (!existsSync(samples)) continue;
  for (const compiler of compilers) {
    test(`${name} infers on ${compiler}`, () => {
      const project = projectWith();
      cpSync(samples, join(project, 'src'), { recursive: true });
      cpSync(join(root, 'test/support/expect-type.ts'), join(project, 'src/expect-type.ts'));
      assertCompiles(project, compiler);
    });
  }
}

test.run();
