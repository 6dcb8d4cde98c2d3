import type { ShellName } from '../protocol.js';
import { bash } from './bash.js';
import { fish } from './fish.js';
import type { Shell } from './shell.js';
import { zsh } from './zsh.js';

export const SHELLS: Record<ShellName, Shell> = { bash, zsh, fish };
