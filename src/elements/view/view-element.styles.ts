import { css } from 'lit';
import { borderColor, padding, radius } from '../shared/longhands.js';
import { whereSupported } from '../shared/where-supported.js';

// Unlike display: none, this keeps the items' style and layout for the next opening.
const closedPanel = css`
  .closed {
    display: flex;
    content-visibility: hidden !important;
    position: absolute !important;
    width: 0 !important;
    min-width: 0 !important;
    padding: 0 !important;
    border-width: 0 !important;
    transform: scale(0) !important;
    transition: none !important;
  }
`;

const standardScrollbars = css`
  .scroller,
  .card {
    scrollbar-width: thin;
    scrollbar-color: var(--inventory-item-border-color) transparent;
  }
  .barless {
    scrollbar-width: none;
  }
`;

const webkitScrollbars = css`
  ::-webkit-scrollbar {
    width: 0.6em;
    height: 0.6em;
  }
  ::-webkit-scrollbar-thumb {
    border-radius: 0.3em;
    background-color: var(--inventory-item-border-color);
  }
  ::-webkit-scrollbar-corner {
    background-color: transparent;
  }
`;

/** For a box whose colours carry meaning, inside `@media (forced-colors: active)`. */
export const systemColors = css`
  forced-color-adjust: none;
  --inventory-cell-color: Canvas;
  --inventory-panel-color: GrayText;
  --inventory-card-color: Canvas;
  --inventory-item-color: Canvas;
  --inventory-line-color: GrayText;
  --inventory-color: CanvasText;
  --inventory-muted-color: CanvasText;
  --inventory-item-border-color: CanvasText;
  --inventory-accent: Highlight;
  --inventory-good: Highlight;
  --inventory-bad: CanvasText;
`;

// Boxes default to flex columns in Gameface and to blocks in a browser, so each rule sets `display` itself.
export const viewStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    min-width: 0;
    font-family: var(--inventory-font-family);
    font-size: var(--inventory-font-size);
    line-height: 1.3;
    color: var(--inventory-color);
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
    -webkit-tap-highlight-color: transparent;
    --quick: 0.16s;
    --slow: 0.4s;
  }
  :host([reduced-motion]) {
    --quick: 0s;
    --slow: 0s;
  }
  div,
  slot,
  .button {
    box-sizing: border-box;
  }
  .panel,
  .card,
  .head,
  .foot,
  .scroller {
    display: flex;
    flex-direction: column;
  }
  .panel,
  .card {
    ${padding('--inventory-padding')};
    border: 1px solid;
    ${borderColor('--inventory-border-color')};
    ${radius('--inventory-radius')};
    background-color: var(--inventory-panel-color);
    background-image: var(--inventory-panel-image);
    box-shadow: var(--inventory-panel-shadow);
  }
  .panel,
  .bag,
  .scroller {
    position: relative;
    flex-shrink: 1;
    max-width: 100%;
    min-height: 0;
  }
  .opening,
  .closing,
  .bag,
  .card,
  .toast {
    animation: appear 0s ease-out;
    animation-duration: var(--quick);
  }
  .closing {
    animation-name: vanish;
    animation-timing-function: ease-in;
    animation-fill-mode: forwards;
    pointer-events: none;
  }
  :host([hidden]),
  .closed,
  .help {
    display: none;
  }
  .bag {
    margin-top: 0.5em;
  }
  .header,
  .meter {
    display: flex;
    flex-direction: row;
    align-items: center;
  }
  .header {
    margin-bottom: 0.6em;
  }
  .label {
    flex: 1 1 auto;
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    font-family: var(--inventory-heading-font-family);
    font-weight: bold;
    letter-spacing: 0.08em;
    text-transform: uppercase;
    color: var(--inventory-accent);
  }
  .narrow {
    font-size: 0.75em;
    letter-spacing: 0.02em;
    text-align: center;
    color: var(--inventory-muted-color);
  }
  .scroller {
    align-items: flex-start;
    overflow: auto;
    outline: none;
    /* The usual value, so that setting it on the first opening restyles nothing. */
    --hit: auto;
  }
  .head,
  .foot {
    flex-shrink: 0;
  }
  .scrollbar,
  .thumb {
    position: absolute;
    width: 0.6em;
    height: 0.6em;
    border-radius: 0.3em;
    background-color: var(--inventory-cell-color);
  }
  .along-y {
    margin-left: 0.15em;
  }
  .along-x {
    margin-top: 0.15em;
  }
  .thumb {
    background-color: var(--inventory-item-border-color);
  }
  .art {
    position: absolute;
    background-size: contain;
    background-position: center;
    background-repeat: no-repeat;
  }
  .meter {
    margin-top: 0.6em;
    font-size: 0.86em;
    white-space: nowrap;
    color: var(--inventory-muted-color);
    gap: 0.7em;
  }
  .gauge {
    display: flex;
    flex-direction: row;
    flex: 1 1 0px;
    height: 0.45em;
    background-color: var(--inventory-line-color);
  }
  .load {
    background-color: var(--inventory-accent);
  }
  .heavy {
    background-color: var(--inventory-bad);
  }
  .speech {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    opacity: 0;
    pointer-events: none;
  }
  .ghost {
    position: absolute;
    left: 0;
    top: 0;
    will-change: transform;
  }
  .gliding {
    transition-property: transform;
    transition-duration: var(--quick);
    transition-timing-function: ease-out;
  }
  @keyframes appear {
    from {
      opacity: 0;
      transform: translateY(0.4em);
    }
  }
  @keyframes vanish {
    to {
      opacity: 0;
      transform: translateY(0.4em);
    }
  }
  ${whereSupported('(content-visibility: hidden)', closedPanel)}
  ${whereSupported('(scrollbar-color: auto)', standardScrollbars)}
  ${whereSupported('not (scrollbar-color: auto)', webkitScrollbars)}
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
  @media (forced-colors: active) {
    .gauge,
    .slider {
      ${systemColors}
    }
    .chosen {
      outline: 2px solid;
    }
  }
`;
