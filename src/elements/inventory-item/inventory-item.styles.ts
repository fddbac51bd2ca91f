import { css } from 'lit';
import { borderColor, margin, radius } from '../shared/longhands.js';
import { whereSupported } from '../shared/where-supported.js';

const wearFromTheRight = css`
  .wear:dir(rtl) {
    transform-origin: 100% 0;
  }
`;

// Gameface copies this sheet into every item: keep it short.
export const styles = css`
  :host {
    position: absolute;
    display: flex;
    box-sizing: border-box;
  }
  :host([data-apart]) {
    contain: size layout style;
  }
  .frame,
  .plate,
  .deck,
  .socket,
  .content {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-width: 0;
    text-align: center;
  }
  /* Always positioned, for consistency: a filter makes it the containing block anyway, and in Gameface it
     always is. */
  .frame {
    position: relative;
    flex: 1 1 0px;
    font-family: var(--inventory-font-family);
    font-size: var(--inventory-font-size);
    line-height: 1.1;
    --edge: var(--inventory-item-border-color);
    --tint: 0;
    --rim: 0px;
  }
  .frame:hover {
    filter: brightness(1.25);
  }
  .tinted {
    --tint: 0.14;
  }
  .tier-1 {
    --edge: var(--inventory-rarity-uncommon);
  }
  .tier-2 {
    --edge: var(--inventory-rarity-rare);
  }
  .tier-3 {
    --edge: var(--inventory-rarity-epic);
  }
  .tier-4 {
    --edge: var(--inventory-rarity-legendary);
  }
  [part='name'],
  .quantity,
  .content {
    color: var(--inventory-color);
  }
  .box,
  .cell {
    margin: 1px;
    border: 1px solid;
    ${borderColor('--edge')};
    background-color: var(--inventory-item-color);
  }
  .wash {
    left: 0;
    top: 0;
    width: 100%;
    height: 100%;
    background-color: var(--edge);
    opacity: var(--tint);
  }
  .cell,
  .content,
  .handle {
    pointer-events: var(--hit);
  }
  .box {
    --rim: -2px;
    ${radius('--inventory-item-radius')};
  }
  /* The tint is the faint end of a tall gradient. The empty first layer lets a page's own image keep its
     size. */
  .box.tinted,
  .box.marked {
    background-image: none, linear-gradient(transparent, var(--edge));
    background-size:
      auto,
      100% 330%;
  }
  .box.marked {
    background-position:
      0 0,
      0 33%;
    background-size:
      auto,
      100% 700%;
  }
  /* Badges are placed from the item's edge, outside the frame's margin and border. */
  .pips,
  .badge,
  .quantity,
  .durability,
  .handle {
    ${margin('--rim')};
  }
  .plate,
  .wash,
  .cell,
  .art,
  .deck,
  .socket,
  .pips,
  .badge,
  .quantity,
  .durability,
  .handle {
    position: absolute;
  }
  .art {
    background-size: contain;
    background-position: center;
    background-repeat: no-repeat;
  }
  .content {
    position: relative;
    width: 100%;
    height: 100%;
  }
  .above {
    flex-grow: 1;
  }
  .socket {
    border: 2px solid;
    ${borderColor('--inventory-muted-color')};
    border-radius: 9em;
    color: var(--inventory-muted-color);
    background-color: #000b;
  }
  .marked {
    --edge: var(--inventory-accent);
    --tint: 0.36;
  }
  .target {
    --edge: var(--inventory-good);
    filter: brightness(1.3);
  }
  .no-content {
    display: none;
  }
  .long {
    max-width: 100%;
    max-height: 100%;
    overflow: hidden;
    overflow-wrap: break-word;
    font-size: 0.8em;
  }
  .pips {
    left: 0.35em;
    top: 0.35em;
    height: 0.3em;
    background-image: linear-gradient(90deg, var(--edge) 60%, transparent 60%);
    background-size: 0.5em 100%;
  }
  .badge,
  .quantity {
    right: 0.28em;
    padding: 0.1em 0.3em;
    border-radius: 0.25em;
    font-size: 0.82em;
    font-weight: bold;
    background-color: var(--inventory-card-color);
  }
  .quantity {
    bottom: 0.28em;
  }
  .badge {
    top: 0.28em;
    color: var(--inventory-card-color);
    background-color: var(--inventory-accent);
  }
  .durability {
    left: 0.3em;
    right: 0.3em;
    bottom: 0.22em;
    height: 0.22em;
    background-color: var(--inventory-cell-color);
  }
  .wear {
    height: 100%;
    transform-origin: 0 0;
    background-color: var(--inventory-good);
  }
  ${whereSupported('selector(:dir(rtl))', wearFromTheRight)}
  .low {
    background-color: var(--inventory-bad);
  }
  .handle {
    right: 0.3em;
    bottom: 0.3em;
    width: calc(var(--inventory-cell-size) * 0.3);
    height: calc(var(--inventory-cell-size) * 0.3);
    background-image: linear-gradient(135deg, transparent 50%, var(--inventory-muted-color) 50%);
    background-size: 0.7em 0.7em;
    background-position: right bottom;
    background-repeat: no-repeat;
    cursor: nwse-resize;
  }
  .lifted,
  .dimmed {
    opacity: 0.25;
  }
  .empty {
    opacity: 0.45;
    filter: grayscale(1);
  }
  .pending,
  .carried {
    opacity: 0.7;
  }
  .carried {
    --hit: none;
  }
  .bare {
    opacity: 1;
    --edge: transparent;
    --inventory-item-color: transparent;
  }
`;
