import {
  type AnyClass,
  type DescribedSchema,
  type Invocation,
  type JsonSchema,
  type Note,
  type Plugin,
  showValue,
} from '@alces/kernel';
import { chooseFiles } from './choose.js';
import { checkDistinct, fileAttributes, simplify } from './names.js';
import { type ConfigSettings, type NamedSettings, namedSettings, settingsOf } from './settings.js';
import { showConfig } from './show-config.js';

const pathSchema = () => ({ type: 'string', format: 'path' });

const FileName: DescribedSchema<string> = {
  '~standard': {
    version: 1,
    vendor: 'alces',
    validate: (value) =>
      typeof value === 'string'
        ? { value }
        : { issues: [{ code: 'invalid', path: [], message: `expected a path, got ${showValue(value)}` }] },
    jsonSchema: { input: pathSchema, output: pathSchema },
  },
};

/** Reads attributes from the user's and the project's rc files, or from the file that `--configfile` names. */
export function config(name: string, settings: ConfigSettings = {}): Plugin {
  const checked = namedSettings(name, settings);
  return {
    name: 'config',
    settings: checked,
    needs: [showConfig],
    extend(meta) {
      const configfile = {
        isa: FileName,
        documentation: 'Read settings from this file, and look for no other',
        cli: { aliases: ['config'], placeholder: 'file' },
        env: true,
      };
      meta.addAttribute('configfile', configfile, { internal: true });
      const noConfig = { default: false, documentation: 'Look for no config file', cli: {} };
      meta.addAttribute('noConfig', noConfig, { internal: true });
    },
    apply(meta) {
      const { hooks } = meta;
      hooks.attribute.tap('config', ({ name, options }) => {
        if (name === 'configfile' && checked.configfile && !options.builder) options.default ??= checked.configfile;
      });
      hooks.seal.tap('config', () => {
        const keys = fileAttributes(meta).map((attribute) => [simplify(attribute.name), attribute] as const);
        checkDistinct(keys, 'config key');
      });
      hooks.describe.tap('config', ({ notes }) => notes.push(...notesFor(checked)));
      hooks.parse.tapPromise({ name: 'config', stage: -100 }, readFiles);
    },
  };
}

/** The JSON Schema of a program's rc file, for editors to complete and check it by. It loads every subcommand. */
export async function configSchema(App: AnyClass): Promise<JsonSchema> {
  const { fileSchema } = await import('./schema.js');
  return fileSchema(App);
}

async function readFiles(invocation: Invocation): Promise<void> {
  const links = invocation.chain.filter(({ meta }) => settingsOf(meta));
  // The outermost class parses last, when every flag and variable is known. It reads the files for all.
  if (invocation !== links[0]) return;
  const settings = settingsOf((links.at(-1) ?? invocation).meta) as NamedSettings;
  const chosen = chooseFiles(links, invocation, settings);
  if (chosen.length === 0) return;
  const { offerFiles } = await import('./files/files.js');
  await offerFiles(chosen, invocation, settings);
}

function notesFor({ name, configfile, places, userPlaces }: NamedSettings): Note[] {
  const note = (terms: readonly string[], text: string) => terms.map((term) => ({ topic: 'files', term, text }));
  const project = places ?? [`.${name}rc`, 'package.json'];
  const rcFiles = project.filter((place) => place !== 'package.json');
  const user = userPlaces ?? [...rcFiles.map((place) => `~/${place}`), `$XDG_CONFIG_HOME/${name}/config`];
  const where = 'in the working folder or the nearest above it';
  return [
    ...note(configfile ? [configfile] : [], 'Where it exists, the only file that is read.'),
    ...note(user, "The user's settings."),
    ...note(rcFiles, `A project's settings, ${where}. They override the user's.`),
    ...note(rcFiles.length < project.length ? ['package.json'] : [], `A project's settings, under the key "${name}".`),
  ];
}
