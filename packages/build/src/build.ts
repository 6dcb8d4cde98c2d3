import { dirname, join } from 'node:path';
import { type Written, writeOutputs } from './output.js';
import { packagingOf } from './packaging.js';
import { compileProgram } from './program.js';
import { folderOf, launcherOf, openProject, type Project, type Request, type Surroundings } from './project.js';

/** Nothing is written until all has been made, so a build that fails leaves the last one as it was. */
export async function build(request: Request, surroundings: Surroundings): Promise<Written[]> {
  const project = await openProject(request, surroundings);
  const { files, bundle } = await compileProgram(project);
  const packaging = project.packaging ? await packagingOf(project, bundle) : [];
  return summarize(project, writeOutputs(project, [...files, ...packaging], bundle.inputs));
}

/** The files of code are many, and their names tell an author nothing. Each file that was copied has its own line. */
function summarize(project: Project, written: readonly Written[]): Written[] {
  const folder = join(project.outdir, folderOf(project));
  const launcher = written.filter(({ path }) => path === join(project.outdir, launcherOf(project)));
  const code = written.filter(({ path }) => dirname(path) === folder);
  const bytes = code.reduce((sum, each) => sum + each.bytes, 0);
  const rest = written.filter((each) => !launcher.includes(each) && !code.includes(each));
  return [...launcher, { path: folder, bytes, note: `${code.length} files: code, source maps and licences` }, ...rest];
}
