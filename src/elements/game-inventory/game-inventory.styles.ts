import { css } from 'lit';
import { borderColor } from '../shared/longhands.js';
import { systemColors } from '../view/view-element.styles.js';

export const gridStyles = css`
  .grid {
    position: relative;
    flex: 0 0 auto;
    overflow: hidden;
    background-color: var(--inventory-cell-color);
    background-image:
      linear-gradient(var(--inventory-line-color) 1px, transparent 1px),
      linear-gradient(90deg, var(--inventory-line-color) 1px, transparent 1px);
    background-size: var(--inventory-cell-size) var(--inventory-cell-size);
    /* The cursor shows the focus. */
    outline: none;
    touch-action: manipulation;
  }
  .layer,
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
  .east {
    left: 100%;
  }
  .south {
    top: 100%;
  }
  .floor,
  .marks {
    pointer-events: none;
  }
  .floor {
    border-right: 1px solid;
    border-bottom: 1px solid;
    ${borderColor('--inventory-line-color')};
  }
  .blocked,
  .tile,
  .pocket,
  .placeholder {
    position: absolute;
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
    opacity: 0.22;
  }
  @media (forced-colors: active) {
    .grid,
    .marks {
      ${systemColors}
    }
  }
`;
