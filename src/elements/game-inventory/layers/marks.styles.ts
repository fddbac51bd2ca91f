import { css } from 'lit';
import { borderColor } from '../../shared/longhands.js';

// A mark sets `--ink`, which reaches its cells without the combinators that Gameface may lack.
export const markStyles = css`
  .mark,
  .ink,
  .wash,
  .cell,
  .cursor,
  .active,
  .cover,
  .hotkey,
  .share {
    position: absolute;
    left: 0;
    top: 0;
  }
  .ink,
  .wash,
  .whole,
  .cover {
    width: 100%;
    height: 100%;
  }
  .ink {
    display: flex;
    align-items: center;
    justify-content: center;
  }
  .cover {
    cursor: grabbing;
    pointer-events: var(--hit);
  }
  .mark {
    --ink: var(--inventory-accent);
    --wash: linear-gradient(var(--ink), var(--ink));
    --wash-opacity: 0.31;
    --wash-size: 100% 100%;
  }
  .cell,
  .active,
  .cursor {
    border: 2px solid;
    ${borderColor('--ink')};
  }
  .wash {
    opacity: var(--wash-opacity);
    background-image: var(--wash);
    background-size: var(--wash-size);
  }
  .cursor {
    --ink: var(--inventory-accent);
    border-width: 0.22em;
  }
  .active {
    --ink: var(--inventory-color);
    border-width: 0.22em;
  }
  .selection {
    --wash: none;
  }
  .preview {
    will-change: transform;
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
  /* Stripes and rings say what the colours say. */
  .refused {
    --wash: linear-gradient(135deg, transparent 42%, var(--ink) 50%, transparent 58%);
    --wash-size: 0.7em 0.7em;
    --wash-opacity: 1;
  }
  .displaced {
    opacity: 0.55;
  }
  .merge {
    --wash: radial-gradient(transparent 40%, var(--ink));
    --wash-opacity: 0.67;
  }
  .effect {
    opacity: 0.9;
  }
  .flash-landed,
  .flash-used,
  .flash-refused {
    opacity: 0;
    animation-duration: var(--slow);
    animation-timing-function: ease-out;
  }
  .flash-landed {
    animation-name: land;
  }
  .flash-used {
    animation-name: use;
  }
  .flash-refused {
    animation-name: refuse;
  }
  .hotkey,
  .share {
    display: flex;
    flex-direction: row;
    justify-content: flex-end;
    box-sizing: border-box;
    padding: 0.3em 0.45em;
    font-size: 0.86em;
    font-weight: bold;
    color: var(--inventory-accent);
    text-shadow:
      1px 1px #000,
      -1px 1px #000,
      1px -1px #000,
      -1px -1px #000;
  }
  .share {
    color: var(--inventory-color);
  }
  @keyframes land {
    from {
      opacity: 1;
      transform: scale(1.15);
    }
  }
  @keyframes use {
    from {
      opacity: 1;
    }
    to {
      transform: scale(1.4);
    }
  }
  @keyframes refuse {
    0%,
    50% {
      opacity: 1;
      transform: translateX(-3px);
    }
    25%,
    75% {
      opacity: 1;
      transform: translateX(3px);
    }
  }
`;
