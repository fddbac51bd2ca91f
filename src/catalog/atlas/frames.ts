import type { AtlasImage } from '../../model/index.js';
import type { Atlas } from './atlas.js';
import { quoted, Unreadable } from '../problems.js';

const stemOf = (name: string): string => name.replace(/\.(png|jpe?g|webp|gif|svg|tga|psd|ase(prite)?)$/i, '');
const fileOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

/** Spellings of a frame's name, from strict to loose: `Swords/Iron.png` is also `Swords/Iron` and `iron`. */
const SPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name,
  // macOS stores the `é` in a file name as `e` and an accent, whereas a sheet has one character.
  (name) => name.normalize(),
  (name) => stemOf(name).normalize(),
  (name) => stemOf(name).normalize().toLowerCase(),
  (name) => fileOf(stemOf(name)).normalize().toLowerCase(),
];

const isUrl = (name: string): boolean => /^([a-z][a-z\d+]+:|\.{0,2}\/)/i.test(name);

export interface Frames {
  /** The frame or URL that an `image` cell names. */
  named(name: string): AtlasImage | string | Unreadable;
  /** The frame that is named after an item's id, for an item with no `image`. */
  ofId(id: string): AtlasImage | undefined;
}

export function framesOf(atlas: Atlas): Frames {
  const indexes = SPELLINGS.map((spell) => {
    const index = new Map<string, string[]>();
    for (const name of Object.keys(atlas)) {
      const names = index.get(spell(name));
      if (names) names.push(name);
      else index.set(spell(name), [name]);
    }
    return index;
  });
  const matches = (name: string): readonly string[] => {
    // If the cell names a folder, the frame must be in that folder.
    const levels = name.includes('/') ? indexes.slice(0, -1) : indexes;
    return levels.map((index, level) => index.get(SPELLINGS[level]!(name))).find(Boolean) ?? [];
  };
  return {
    named(name) {
      const [first, second] = matches(name.replace(/\\/g, '/'));
      if (second)
        return new Unreadable(`${quoted(name)} could be the frame ${quoted(first)} or ${quoted(second)}.`);
      if (first) return atlas[first]!;
      return isUrl(name) ? name : new Unreadable(`The atlas has no frame ${quoted(name)}.`);
    },
    ofId(id) {
      const names = matches(id);
      return names.length === 1 ? atlas[names[0]!] : undefined;
    },
  };
}
