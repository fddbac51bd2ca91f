import type { GameInventory } from '../elements/index.js';

/** Not `instanceof`: the tag may belong to another copy of the kit. */
const isGrid = (node: ParentNode): node is GameInventory => 'moveCursor' in node && 'containerId' in node;

/** The grids at and under `root`, also those in open shadow roots, such as an opened bag's. */
export function gridsIn(root: ParentNode): GameInventory[] {
  const { shadowRoot } = root as Partial<Element>;
  const inside = [...(shadowRoot?.children ?? []), ...root.children].flatMap(gridsIn);
  return isGrid(root) ? [root, ...inside] : inside;
}

/** The entries of the open card. In an engine with no top layer, the card may be in the grid's stand-in. */
export const menuOf = (grid: GameInventory): Element[] =>
  [grid, ...gridsIn(grid.ownerDocument).filter(({ deferHydration }) => deferHydration)].flatMap(
    ({ shadowRoot }) => Array.from(shadowRoot?.querySelectorAll('[data-action]') ?? []),
  );
