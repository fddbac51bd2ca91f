import { css } from 'lit';
import { margin } from '../../shared/longhands.js';
import { whereSupported } from '../../shared/where-supported.js';

const fromTheRight = css`
  .bar-fill:dir(rtl) {
    transform-origin: 100% 0;
  }
`;

// Only an item that has shown progress gets this sheet. The keyframes match `Indicator`'s still transforms.
export const progressStyles = css`
  .sweep,
  .dial,
  .half,
  .shade,
  .time-left {
    position: absolute;
    left: 0;
    top: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .half {
    width: 50%;
    overflow: hidden;
  }
  .first-half {
    left: 50%;
  }
  /* Far larger than its half of the item, so that it covers the corners at every angle. */
  .shade {
    top: -450%;
    width: 1000%;
    height: 1000%;
    background-color: #000000b3;
  }
  .first-shade {
    transform-origin: 0 50%;
  }
  .second-shade {
    left: -900%;
    transform-origin: 100% 50%;
  }
  .time-left {
    display: flex;
    align-items: center;
    justify-content: center;
    font-size: calc(var(--inventory-cell-size) * 0.36);
    font-weight: bold;
    white-space: nowrap;
    color: var(--inventory-color);
    text-shadow:
      0 0 0.25em #000,
      0 1px 1px #000;
  }
  .faint {
    opacity: 0.25;
  }
  .bar {
    position: absolute;
    left: 0.3em;
    right: 0.3em;
    bottom: 0.22em;
    height: 0.22em;
    ${margin('--rim')};
    background-color: var(--inventory-cell-color);
  }
  .over-durability {
    bottom: 0.55em;
  }
  .over-bar {
    bottom: 0.65em;
  }
  .over-two-bars {
    bottom: 1.05em;
  }
  .bar-fill {
    height: 100%;
    transform-origin: 0 0;
    background-color: var(--inventory-accent);
  }
  ${whereSupported('selector(:dir(rtl))', fromTheRight)}
  .shade,
  .bar-fill {
    animation-timing-function: linear;
    animation-fill-mode: both;
  }
  @keyframes half-turn {
    0% {
      transform: rotate(0deg);
    }
    100% {
      transform: rotate(180deg);
    }
  }
  @keyframes bar-fill {
    0% {
      transform: scaleX(1);
    }
    100% {
      transform: scaleX(0);
    }
  }
`;
