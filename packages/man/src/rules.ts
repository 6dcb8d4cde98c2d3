import type { SettingRules } from '@alces/kernel';
import type { ManSettings } from './settings.js';

export type Rule = SettingRules[string];

const isDay = (value: unknown) => typeof value === 'string' && new Date(value).toJSON() === `${value}T00:00:00.000Z`;

export const SETTINGS: Record<keyof ManSettings, Rule> = {
  section: ['a section such as 1 or "3pm"', (value) => Object(value) !== value && /^[1-9][a-z]*$/.test(String(value))],
  date: ['a day such as "2024-05-31"', isDay],
  manual: 'string',
  sections: 'names',
};
