import type { AtlasImage } from '../../model/index.js';
import { INDEX, oneOf } from '../shared/attributes.js';
import { ownParts } from '../view/own-parts.js';
import { attribute, flag, property, settingsTable } from '../view/settings-table.js';
import { CONTAINER_SETTINGS } from '../view/settings.js';

/** A grid cannot show a list, so it does not create one. */
export const GRID_CONTAINER_SETTINGS: typeof CONTAINER_SETTINGS = {
  ...CONTAINER_SETTINGS,
  layout: { ...CONTAINER_SETTINGS.layout, format: oneOf('grid', 'slots') },
};

/** The settings that only a grid has. The rest are in view/settings.ts. */
export const GRID_SETTINGS = settingsTable({
  /** An image shown in each empty slot. */
  placeholder: attribute<string | AtlasImage>(),
  /** The number keys use or equip what lies in the first ten cells. */
  hotbar: flag(),
  /** Makes it a hotbar whose digits, wheel and bumpers choose this slot, from 0, and use nothing. */
  activeSlot: attribute<number>({
    converter: (text) => (text === null ? undefined : Number(text)),
    fromText: Number,
    format: INDEX,
  }),
  /** Returns part names for a cell. One that has any gets a box, under the items. */
  cellParts: property<
    (x: number, y: number) => readonly string[] | undefined,
    (x: number, y: number) => string
  >({ guard: ownParts }),
});
