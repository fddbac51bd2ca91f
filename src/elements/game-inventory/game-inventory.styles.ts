import { css } from 'lit';
import { borderColor } from '../shared/longhands.js';
import { systemColors } from '../view/view-element.styles.js';

const cellHeight = css`calc(var(--inventory-cell-size) * var(--inventory-cell-aspect))`;

export const gridStyles = css`
  .grid {
    position: relative;
    flex: 0 0 auto;
    overflow: hidden;
    background-color: var(--inventory-cell-color);
    background-image:
      var(--inventory-slot-image), linear-gradient(var(--inventory-line-color) 1px, transparent 1px),
      linear-gradient(90deg, var(--inventory-line-color) 1px, transparent 1px);
    background-size: var(--inventory-cell-size) ${cellHeight};
    /* The cursor shows the focus. */
    outline: none;
    touch-action: manipulation;
  }
  .layer,
  .pitched,
  .gap-probe,
  .aspect-probe,
  .corner,
  .declared {
    position: absolute;
    left: 0;
    top: 0;
    display: flex;
  }
  .layer {
    width: 100%;
    height: 100%;
  }
  /* One gap larger than the grid, so that every cell starts at an even share of it. */
  .pitched {
    right: calc(var(--inventory-cell-gap) * -1);
    bottom: calc(var(--inventory-cell-gap) * -1);
  }
  .gap-probe {
    width: var(--inventory-cell-gap);
    height: var(--inventory-cell-gap);
  }
  .aspect-probe {
    top: calc(var(--inventory-cell-aspect) * -10000px);
  }
  .east {
    left: 100%;
  }
  .south {
    top: 100%;
  }
  .slots,
  .floor,
  .pins,
  .marks {
    pointer-events: none;
  }
  /* The grid's background has a line before each cell, and none after the last. */
  .closing-lines {
    border-right: 1px solid;
    border-bottom: 1px solid;
    ${borderColor('--inventory-line-color')};
  }
  .blocked,
  .absent,
  .slot,
  .pin,
  .pocket,
  .placeholder {
    position: absolute;
  }
  /* The empty first layer lets a page's own background image keep its size. */
  .slot {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    width: var(--inventory-cell-size);
    height: ${cellHeight};
    background-image: none, var(--inventory-slot-image);
    background-size:
      auto,
      100% 100%;
  }
  /* Without gaps, the grid draws the image in every cell, and a slot draws only one that a rule gives to it. */
  .flush {
    --inventory-slot-image: none;
  }
  /* With gaps, each slot draws its own cell. Each line repeats once, at the far edge. */
  .spaced {
    background-color: transparent;
    background-image: none;
  }
  .spaced-slot {
    background-color: var(--inventory-cell-color);
    background-image:
      var(--inventory-slot-image), linear-gradient(var(--inventory-line-color) 1px, transparent 1px),
      linear-gradient(90deg, var(--inventory-line-color) 1px, transparent 1px);
    background-size:
      100% 100%,
      var(--inventory-cell-size) calc(var(--inventory-cell-size) * var(--inventory-cell-aspect) - 1px),
      calc(var(--inventory-cell-size) - 1px) ${cellHeight};
  }
  .reserved {
    border: 1px solid;
    ${borderColor('--inventory-item-border-color')};
  }
  .cell-label {
    position: relative;
    max-width: 92%;
    max-height: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    font-size: 0.75em;
    line-height: 1.15;
    text-align: center;
    color: var(--inventory-muted-color);
  }
  .pin {
    background-image: linear-gradient(45deg, var(--inventory-accent) 50%, transparent 50%);
    background-size: 0.75em 0.75em;
    background-position: left bottom;
    background-repeat: no-repeat;
  }
  .blocked {
    background-color: var(--inventory-panel-color);
    background-image: linear-gradient(
      135deg,
      transparent 40%,
      var(--inventory-border-color) 50%,
      transparent 60%
    );
    background-size: 0.6em 0.6em;
  }
  .between {
    background-image: none;
  }
  .pocket {
    border: 2px solid;
    ${borderColor('--inventory-item-border-color')};
    box-shadow: 0 0 0 1px var(--inventory-panel-color);
  }
  .placeholder {
    left: 0;
    top: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    width: 100%;
    height: 100%;
    opacity: 0.22;
  }
  @media (forced-colors: active) {
    .grid,
    .marks {
      ${systemColors}
    }
  }
`;
