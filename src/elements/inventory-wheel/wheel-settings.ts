import { INDEX, type AttributeFormat } from '../shared/attributes.js';
import { attribute, settingsTable, type ValuesOf } from '../view/settings-table.js';
import type { ElementControls } from '../view/settings.js';

const KEY_NAME: AttributeFormat<string> = [
  'the name of one key, such as "Q" or "Tab"',
  (given) => (/^(\S|\w+)$/.test(`${given}`) ? `${given}`.toLowerCase() : undefined),
];

/** The settings that only a wheel has. The rest are in view/settings.ts. */
export const WHEEL_SETTINGS = settingsTable({
  /** A key, such as `Q`. The wheel is open while it is held, and the release uses or equips what is picked. */
  hold: attribute<string>({ format: KEY_NAME }),
  /** The same for a button of the standard gamepad layout, such as 4 for the left bumper. `gamepad` then defaults to `any`. */
  holdButton: attribute<number>({
    converter: (text) => (text ? Number(text) : undefined),
    format: INDEX,
  }),
});

export type WheelControls = ElementControls & ValuesOf<typeof WHEEL_SETTINGS>;

/** Whether the wheel opens by a held key or button. */
export const opensByHolding = ({ hold, holdButton }: { hold?: unknown; holdButton?: unknown }): boolean =>
  [hold, holdButton].some((input) => (input ?? '') !== '');
