import { css } from 'lit';
import { borderColor } from '../shared/longhands.js';
import { systemColors } from '../view/view-element.styles.js';

export const wheelStyles = css`
  :host {
    align-items: center;
  }
  .panel {
    padding: 0;
    border: none;
    background-color: transparent;
    background-image: none;
    box-shadow: none;
  }
  .opening {
    animation-name: unfold;
  }
  .closing {
    animation-name: fold;
  }
  .header {
    margin-bottom: 0.2em;
  }
  .label {
    text-align: center;
    text-shadow: 0 0.1em 0.4em #000;
  }
  .ring {
    position: relative;
    flex: 0 0 auto;
    overflow: hidden;
    /* The cursor shows the focus. */
    outline: none;
    touch-action: manipulation;
  }
  .layer,
  .tint {
    position: absolute;
    left: 0;
    top: 0;
    display: flex;
    width: 100%;
    height: 100%;
  }
  .middle {
    pointer-events: none;
  }
  .wedge,
  .holder,
  .hub,
  .dial,
  .wedge-label {
    position: absolute;
    display: flex;
  }
  .wedge,
  .holder {
    transition-property: transform;
    transition-duration: var(--quick);
    transition-timing-function: ease-out;
  }
  .wedge {
    background-color: var(--inventory-panel-color);
    opacity: 0.92;
    --edge: var(--inventory-item-border-color);
    --glow: 0.1;
  }
  .is-vacant {
    opacity: 0.62;
    --glow: 0;
  }
  .is-equipped {
    --edge: var(--inventory-color);
    --glow: 0.2;
  }
  .is-picked {
    opacity: 1;
    --edge: var(--inventory-accent);
    --glow: 0.42;
  }
  .glow,
  .rim {
    background-color: var(--edge);
  }
  .glow {
    opacity: var(--glow);
  }
  .preview {
    background-color: var(--inventory-accent);
    opacity: 0.5;
  }
  .effect {
    background-color: var(--inventory-color);
    opacity: 0;
    animation-name: flash;
    animation-duration: var(--slow);
    animation-timing-function: ease-out;
  }
  .move,
  .merge,
  .verb,
  .used {
    background-color: var(--inventory-good);
  }
  /* The stripes say what the colour says. */
  .refused {
    background-color: var(--inventory-bad);
    background-image: linear-gradient(135deg, transparent 42%, #000 50%, transparent 58%);
    background-size: 0.7em 0.7em;
  }
  .holder {
    width: var(--inventory-cell-size);
    height: var(--inventory-cell-size);
    --inventory-cell-aspect: 1;
  }
  /* The wedge is the item's frame. */
  .icon::part(frame) {
    border-color: transparent;
    background-color: transparent;
    background-image: none;
  }
  .icon::part(sweep) {
    border-radius: 50%;
    overflow: hidden;
  }
  .icon::part(pips) {
    display: none;
  }
  .hub,
  .dial,
  .wedge-label {
    flex-direction: column;
    align-items: center;
    text-align: center;
  }
  .hub,
  .wedge-label {
    justify-content: center;
    overflow: hidden;
  }
  .hub {
    padding: 0.9em;
    border: 1px solid;
    ${borderColor('--inventory-border-color')};
    border-radius: 50%;
    background-color: var(--inventory-card-color);
    opacity: 0.94;
  }
  .caption {
    flex-shrink: 0;
    max-width: 100%;
    max-height: 3.45em;
    margin-bottom: 0.2em;
    overflow: hidden;
    overflow-wrap: break-word;
    font-family: var(--inventory-heading-font-family);
    font-size: 1.1em;
    font-weight: bold;
    line-height: 1.15;
  }
  .hub-fact,
  .wedge-label {
    font-size: 0.86em;
    color: var(--inventory-muted-color);
  }
  .hub-fact {
    flex-shrink: 0;
    max-width: 100%;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .needle {
    width: 1.1em;
    height: 0.6em;
    margin-top: 0.2em;
    background-color: var(--inventory-accent);
    clip-path: polygon(50% 0%, 100% 100%, 0% 100%);
  }
  @keyframes unfold {
    from {
      opacity: 0;
      transform: scale(0.85);
    }
  }
  @keyframes fold {
    to {
      opacity: 0;
      transform: scale(1.06);
    }
  }
  @keyframes flash {
    from {
      opacity: 0.8;
    }
  }
  @media (forced-colors: active) {
    .ring {
      ${systemColors}
    }
  }
`;
