// Changesets versions the workspaces only. The root package bundles them, so it takes their version.
import { readFileSync } from 'node:fs';
import { npm } from './install-packed.js';

const { version } = JSON.parse(readFileSync('packages/kernel/package.json', 'utf8'));
npm(['pkg', 'set', `version=${version}`], '.');
npm(['install', '--package-lock-only', '--ignore-scripts', '--prefer-offline'], '.');
