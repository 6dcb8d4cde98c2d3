import { type CliOptions, getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';

const Cli = Base.with(getopt());
declare const names: string[];
declare const cli: CliOptions;

// A name may be a plugin's, or be declared later.
Cli.has({ ipv4: { cli: { conflicts: ['ipv6', 'helpFlag'], implies: { level: 9 } } } }).has({ ipv6: {}, level: {} });
Cli.has({ json: { cli: { conflicts: names, requires: undefined } }, yaml: { cli } });
export const related = <Name extends string>(name: Name) =>
  Cli.has({ json: { cli: { conflicts: [name], requires: name } }, yaml: {} });
Cli.has({ json: { cli: { conflicts: 'yaml', complete: (word) => [word.trim()] } }, yaml: {} });

// @ts-expect-error misspelt
Cli.has({ json: { cli: { implies: ['yaml', 'tmol'] } }, yaml: {}, toml: {} });
// @ts-expect-error only implies takes values
Cli.has({ json: { cli: { conflicts: { yaml: true } } }, yaml: {} });
// @ts-expect-error not a name
Cli.has({ json: { cli: { conflicts: 1 } }, yaml: {} });
// @ts-expect-error a misspelt key beside a relation
Cli.has({ json: { cli: { conflicts: 'yaml', alias: 'j' } }, yaml: {} });
