import { checkSettings, type Meta, type SettingRules } from '@alces/kernel';

/** What each plugin of a class adds to the settings of another, through a method such as `usageSettings`. */
export function addedSettings(meta: Meta, method: string, rules: SettingRules): object[] {
  return meta.plugins.flatMap((plugin) => {
    const add = Reflect.get(plugin, method);
    if (typeof add !== 'function') return [];
    return checkSettings(add.call(plugin, meta) ?? {}, rules, `${method}() of plugin "${plugin.name}"`);
  });
}
