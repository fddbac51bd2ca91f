import { css, unsafeCSS } from 'lit';
import { borderColor, radius } from '../shared/longhands.js';
import { whereSupported } from '../shared/where-supported.js';
import { systemColors } from '../view/view-element.styles.js';

const tileWidth = unsafeCSS('(var(--inventory-cell-size) + var(--inventory-cell-gap))');
const tileHeight = unsafeCSS(
  '(var(--inventory-cell-size) * var(--inventory-cell-aspect) + var(--inventory-cell-gap))',
);

const alignedNumbers = css`
  .number {
    text-align: end;
    font-variant-numeric: tabular-nums;
  }
`;

// No event tells of a new direction of writing. With it, these two sides become one, so a resize observer does.
const resizedByDirection = css`
  .ruler {
    padding-left: 1px;
    padding-inline-end: 1px;
  }
`;

// Only single classes are used, since Gameface may lack combinators.
export const listStyles = css`
  :host {
    width: 32em;
    max-width: 100%;
    --lines: 10;
  }
  :host([closed]) {
    width: auto;
  }
  .panel {
    flex-grow: 1;
    width: 32em;
    min-width: 100%;
  }
  .bag {
    width: 100%;
    --lines: 4;
  }
  .scroller {
    flex-grow: 1;
    height: calc(var(--inventory-row-height) * var(--lines));
    overflow-x: hidden;
    background-color: var(--inventory-cell-color);
  }
  .list {
    position: relative;
    flex: 1 0 auto;
    width: 100%;
    overflow: hidden;
    /* The cursor shows the focus. */
    outline: none;
    touch-action: manipulation;
  }
  .lines,
  .marks,
  .mark,
  .wash,
  .notice {
    position: absolute;
    left: 0;
    top: 0;
    width: 100%;
  }
  .lines,
  .marks,
  .mark,
  .wash {
    height: 100%;
  }
  .marks,
  .ruler {
    pointer-events: none;
  }
  .headings,
  .heading,
  .line,
  .tile,
  .main {
    display: flex;
    flex-direction: row;
  }
  .ruler {
    position: absolute;
    width: 100%;
    height: calc(var(--inventory-row-height) * 16);
  }
  ${whereSupported('(padding-inline-end: 0)', resizedByDirection)}
  .tile-ruler {
    width: calc(${tileWidth} * 16);
    height: calc(${tileHeight} * 16);
  }
  .corner {
    position: absolute;
    left: 0;
    top: 0;
  }
  .east {
    left: 100%;
  }
  .south {
    top: 100%;
  }

  .headings {
    --arrow: var(--inventory-accent);
    flex-shrink: 0;
    border-bottom: 1px solid;
    ${borderColor('--inventory-border-color')};
  }
  .heading {
    align-items: center;
    height: 2.1em;
    color: var(--inventory-muted-color);
    cursor: pointer;
  }
  .heading:hover {
    color: var(--inventory-color);
  }
  .sorted,
  .sorted:hover {
    color: var(--inventory-accent);
  }
  .focused,
  .focused:hover {
    color: var(--inventory-card-color);
    background-color: var(--inventory-accent);
    --arrow: var(--inventory-card-color);
  }
  .caption {
    font-size: 0.8em;
    font-weight: bold;
    text-transform: uppercase;
  }
  .arrow {
    display: none;
    flex: 0 0 auto;
    width: 0.6em;
    height: 0.4em;
    margin: 0 0.3em;
    background-color: var(--arrow);
  }
  .ascending {
    display: flex;
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
  .descending {
    display: flex;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .over-scrollbar {
    flex: 0 0 auto;
  }

  .line {
    position: absolute;
    align-items: center;
    width: 100%;
    height: var(--inventory-row-height);
  }
  .row {
    contain: size layout style;
    border-bottom: 1px solid;
    ${borderColor('--inventory-line-color')};
  }
  /* These size the icons. Set once around all rows, they cost nothing when a row scrolls in. */
  .table {
    --inventory-cell-size: calc(var(--inventory-row-height) * 0.9);
    --inventory-cell-aspect: 1;
    --inventory-cell-gap: 0px;
  }
  .row:hover,
  .is-selected,
  .is-marked,
  .is-target {
    background-color: var(--inventory-item-color);
  }
  .is-marked {
    ${borderColor('--inventory-accent')};
  }
  .is-target {
    ${borderColor('--inventory-good')};
  }
  .is-lifted,
  .is-empty {
    opacity: 0.45;
  }
  .is-pending {
    opacity: 0.7;
  }
  .icon-box,
  .over-icons {
    position: relative;
    flex: 0 0 auto;
    width: calc(var(--inventory-row-height) * 0.9);
    margin: 0 0.2em;
  }
  .icon-box {
    height: calc(var(--inventory-row-height) * 0.9);
  }
  /* The row itself shows the name, the quantity and the rarity. */
  .bare-icon::part(frame) {
    border-width: 0;
    background-color: transparent;
    background-image: none;
    opacity: 1;
  }
  .bare-icon::part(name),
  .bare-icon::part(quantity),
  .bare-icon::part(badge),
  .bare-icon::part(pips) {
    display: none;
  }
  .main,
  .words,
  .number,
  .chip {
    flex: 0 1 auto;
    min-width: 0;
    padding: 0 0.5em;
  }
  .main {
    flex-grow: 1;
    flex-shrink: 0;
    align-items: center;
    width: 6em;
  }
  .number {
    justify-content: flex-end;
    text-align: right;
  }
  ${whereSupported('(text-align: end)', alignedNumbers)}
  .clipped,
  .row-title,
  .caption {
    flex-shrink: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row-badge {
    flex: 0 0 auto;
    margin: 0 0.6em;
    padding: 0 0.35em;
    border-radius: 0.25em;
    font-size: 0.78em;
    font-weight: bold;
    color: var(--inventory-card-color);
    background-color: var(--inventory-accent);
  }
  .notice {
    padding: 0.6em;
    text-align: center;
    color: var(--inventory-muted-color);
  }

  .tile {
    position: absolute;
    align-items: center;
    justify-content: center;
    width: calc${tileWidth};
    height: calc${tileHeight};
  }
  .slot {
    position: relative;
    flex: 0 0 auto;
    width: var(--inventory-cell-size);
    height: calc(var(--inventory-cell-size) * var(--inventory-cell-aspect));
    background-image: var(--inventory-slot-image);
    background-size: 100% 100%;
    box-shadow: 0 0 0 1px var(--inventory-line-color);
    ${radius('--inventory-item-radius')};
  }

  .mark {
    --ink: var(--inventory-accent);
    --wash-opacity: 0.14;
    border: 2px solid;
    ${borderColor('--ink')};
    ${radius('--inventory-item-radius')};
  }
  .wash {
    opacity: var(--wash-opacity);
    background-color: var(--ink);
  }
  .selection {
    --wash-opacity: 0;
    border-width: 1px;
  }
  .anywhere {
    --wash-opacity: 0.07;
  }
  .move,
  .merge,
  .verb,
  .used {
    --ink: var(--inventory-good);
  }
  .refused {
    --ink: var(--inventory-bad);
  }
  .effect {
    opacity: 0;
    animation-name: flash;
    animation-duration: var(--slow);
    animation-timing-function: ease-out;
  }
  @keyframes flash {
    from {
      opacity: 1;
    }
  }
  @media (forced-colors: active) {
    .list,
    .headings {
      ${systemColors}
      --arrow: CanvasText;
      color: CanvasText;
    }
  }
`;
