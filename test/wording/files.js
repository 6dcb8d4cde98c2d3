const numbered = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** The texts of config files, by ending. Each is given to `--config`. */
const BY_ENDING = {
  json: [
    '{ "zzint": 2, "zzsecret": 1, "zzshape": { "zzhost": "zz" }, "zzrecord": { "zza": 1 }, "zzjoined": [1] }',
    '{ "zzintt": 1, "zzint": [], "zzclass": { "zzclosed": 1, "zzkeyy": 2, "zzkey": 1 }, "zzlist": {} }',
    '{ "zzclass": 1, "config": "zz", "zz zz!": 1, "zzformer": 1 }',
    ...['{ "zzint": 1, "zzint": 2 }', '{ "z z!": 1, "z z!": 2 }', '{ "zzformer": 1, "zzint": 2 }', '[]', '{} 1'],
    ...['{ "zzint": ', '{ "zzint": 1', '{ "zzlist": [1', '{ "zz', '{ "zz" 1 }', '{ zz: 1 }', '{ 1: 1 }', '{ /* zz'],
    ...['{ "zz": "\\u1" }', '{ "zz": "\\q" }', '{ "zz": "\t" }', '{ "zz": 1. }', '{ "zz": 1 "zy": 2 }', '{\u00a0}'],
    ...['{ "zzpath": "C:\\new" }', '{ "$import": 1 }', '{ "$import": "zznone.json" }'],
    ...['{ "$import": "zzcycle.json" }', '{ "$import": "zz0.json" }'],
    JSON.stringify({ $import: numbered(101, () => 'zzblank.json') }),
    ' '.repeat(2 ** 20 + 1),
    `${'{"zz":'.repeat(200)}1${'}'.repeat(200)}`,
    JSON.stringify({ zzlist: numbered(120, () => 'zz') }),
  ],
  yaml: [
    ...['zzint: 1\nZZINT: 2', 'zzint: [\n\tzz', 'zz:\n\tzz: 1', 'zz: [1', 'zz: a: b', 'zz: "a', 'zz: @a', 'zz: *a'],
    ...[
      'zz: &a',
      'zz: !a',
      'zzpath: !zz zz',
      'zzpath: // zz',
      'zzpath: zz #zz',
      'zz\nzzint: 1',
      '[1]: 1',
      '<<: 1',
      'zz: 1\n---\nzz: 2',
    ],
    ...['zzint: 1\nzz', 'zz: [a "b" "c"]\nzy: {"a" "b"}', 'zz: ["a" "b"]', 'zz: }', 'zz: 1\0 zz: zzzzzzzz'],
    'zzrecord: zz',
    ['a0: &a0 [1, 1]', ...numbered(20, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)].join('\n'),
    Buffer.from('zzpath: zz\xe9', 'latin1'),
    Buffer.from('zzpath: zz\xe0\xe1\xe2\xe3\xe4', 'latin1'),
    Buffer.from('zzpath: zz\x81', 'latin1'),
    Buffer.concat([Buffer.from('zzpath: é\n'), Buffer.from('zz: \xe9', 'latin1')]),
    Buffer.from([0xff, 0xfe, 0x00, 0xd8, 0x41]),
    Buffer.from([0, 0x81, 0, 0, 0x8d]),
  ],
  toml: [
    ...['zz = = 1', 'zz = 1 2', 'zz = 1, 2', 'zz = 2024-13-45', 'zz = "\x01"', 'zz..zz = 1', 'zz = zz', 'zz = 01'],
    ...['zz', 'zz = 1__0', 'zz = 1\nzz = 2', `zz = ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
  ],
  ini: [
    ...['[zz', 'zzint = 1\nzz', '[zz zz zz]', 'zzpath = zz #zz', 'zzpath = zz;zz', 'zzpath = "C:\\zz"', '//zz/:zz=1'],
    'zzint:1=2',
    'zzpath = "zz" "zz',
    'zzfree = ["zz"',
    'zzfree = "zza","zzb"',
    'zzbother = zz #zz',
    'zzbother = 1 #zz',
    'zzfree = zza,"zzb"',
    'zzbother = "\\q"',
  ],
  mjs: [
    'throw new Error("zz")',
    'export default 1',
    'export default { zzint: () => {}, zznum: new Map(), zzbool: {} }',
  ],
};

export const CONFIG_FILES = Object.fromEntries(
  Object.entries(BY_ENDING).flatMap(([ending, texts]) => texts.map((text, at) => [`zz${at}.${ending}`, text])),
);

export const FILES = {
  ...CONFIG_FILES,
  'zzblank.json': '{}',
  'zzcycle.json': '{ "$import": "zzcycle.json" }',
  'zzsection.json': '{ "zzadd": 1, "zzadmin": { "zzzz": 1 }, "zzrun": { "zza": 1 } }',
  'zzmisplaced.json': '{ "zzrun": { "zzstray": 1 } }',
  'zzstrays.json': JSON.stringify(Object.fromEntries(numbered(120, (at) => [`zzstray${at}`, 1]))),
  'zznone/package.json': '{}',
  'zzflat/package.json': '{ "zzapp": 1 }',
  'zztwo/.zzapprc': '',
  'zztwo/.zzapprc.json': '{}',
  'zzscript/.zzapprc.js': '',
  'zzdotenv/.zzenv': 'ZZ_ZZINT\nZZ_ZZPATH=zz#zz\nZZ_ZZNUM="1',
  zzloop: '@zzloop',
  zzoften: '@zzempty\n'.repeat(101),
  zzempty: '',
  zzlong: '1\n'.repeat(100_001),
};
