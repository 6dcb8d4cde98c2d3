import { checkSettings, type Meta } from '@alces/kernel';
import { addedSettings } from 'alces-internal/added-settings';
import { isObject } from 'alces-internal/plain';
import { SETTINGS } from './rules.js';
import type { UsageSettings, UsageStatics } from './settings.js';

/** Later settings over earlier ones. `theme` and `headings` merge key by key. */
export function overlay<Settings extends object>(layers: readonly Settings[]): Settings {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of layers.flatMap(Object.entries)) {
    const under = merged[key];
    const merges = key !== 'description' && isObject(under) && isObject(value);
    if (value !== undefined) merged[key] = merges ? overlay([under, value]) : value;
  }
  return merged as Settings;
}

/** The settings of an app and the commands below it: what other plugins add, under `usage()`, under the methods. */
export function settingsOf(...lineage: Meta[]): UsageSettings {
  const ofPlugin = ({ plugins }: Meta) => plugins.find(({ name }) => name === 'usage')?.settings ?? {};
  const ofMethod = (meta: Meta) =>
    checkSettings(
      (meta.class as Partial<UsageStatics>).usageSettings?.() ?? {},
      SETTINGS,
      `${meta.label}.usageSettings()`,
    );
  const added = lineage.flatMap((meta) => addedSettings(meta, 'usageSettings', SETTINGS));
  return overlay([...added, ...lineage.map(ofPlugin), ...lineage.map(ofMethod)]);
}
