import type { JSX } from 'preact';
import { t } from '../../common/words';
import type { TextKey } from '../../core/text';
import { change } from './change';
import { Switch } from './controls';

export function PresetSwitch({ id, label, isOn }: { id: string; label: TextKey; isOn: boolean }): JSX.Element {
  return (
    <Switch
      label={t(label)}
      checked={isOn}
      onChange={(on) => change({ kind: on ? 'item.add' : 'item.remove', list: 'hide.presets', item: id })}
    />
  );
}
