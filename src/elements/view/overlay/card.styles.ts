import { css } from 'lit';
import { borderColor, radius } from '../../shared/longhands.js';

export const cardStyles = css`
  /* This also resets the browser's default popover styles. */
  .overlay {
    position: fixed;
    left: 0;
    top: 0;
    right: auto;
    z-index: 2147483647;
    display: flex;
    width: 0;
    height: 0;
    margin: 0;
    padding: 0;
    border: none;
    overflow: visible;
    color: var(--inventory-color);
    pointer-events: none;
  }
  .probe,
  .screen,
  .column {
    position: absolute;
    width: var(--inventory-card-width);
  }
  .probe {
    right: 0;
    bottom: 0;
    height: 100px;
  }
  .screen {
    width: 0;
    overflow: hidden;
    pointer-events: none;
  }
  .floaters {
    position: absolute;
    left: 0;
    top: 0;
    width: 100%;
    height: 100%;
  }
  .column {
    top: 8px;
    bottom: 8px;
    display: flex;
  }
  .spacer {
    flex-shrink: 1;
  }
  .card {
    position: relative;
    flex-shrink: 0;
    max-height: 100%;
    overflow: auto;
    overflow-wrap: break-word;
    background-color: var(--inventory-card-color);
  }
  .details,
  .doing,
  .question {
    pointer-events: var(--hit);
  }
  .title,
  .stat,
  .amount,
  .replies,
  .menu {
    display: flex;
    flex-direction: row;
    flex-shrink: 0;
    align-items: center;
    gap: 0.35em;
  }
  .title {
    margin-bottom: 0.4em;
    gap: 0.7em;
  }
  .portrait {
    position: relative;
    flex-shrink: 0;
    width: 3.8em;
    height: 3.8em;
    ${radius('--inventory-item-radius')};
    background-color: var(--inventory-item-color);
  }
  .names {
    display: flex;
    flex-direction: column;
    flex: 1 1 0px;
    min-width: 0;
  }
  .name {
    font-family: var(--inventory-heading-font-family);
    font-size: 1.15em;
    font-weight: bold;
  }
  .muted,
  .description,
  .stat-name {
    color: var(--inventory-muted-color);
  }
  .muted,
  .why {
    font-size: 0.86em;
  }
  .description {
    margin-bottom: 0.5em;
    white-space: pre-wrap;
  }
  .compared {
    margin-top: 0.4em;
  }
  .stat {
    padding: 0.1em 0;
  }
  .stat-name {
    flex: 1 1 auto;
  }
  .better {
    color: var(--inventory-good);
  }
  .worse {
    color: var(--inventory-bad);
  }
  .menu {
    flex-wrap: wrap;
    align-items: stretch;
    margin-top: 0.7em;
  }
  .button {
    display: flex;
    flex-direction: column;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    min-width: 2.3em;
    min-height: 2.3em;
    padding: 0.2em 0.7em;
    border: 1px solid;
    ${borderColor('--inventory-border-color')};
    ${radius('--inventory-item-radius')};
    font-family: var(--inventory-font-family);
    font-size: 1em;
    color: var(--inventory-color);
    background-color: var(--inventory-item-color);
    cursor: pointer;
  }
  .entry {
    flex: 1 1 40%;
    max-width: 49.2%;
  }
  .cross {
    font-size: 1.5em;
    line-height: 0.8;
  }
  .small {
    flex: 0 0 auto;
    min-width: 2em;
    min-height: 2em;
    margin: -0.3em 0 -0.2em 0.3em;
    font-size: 0.86em;
  }
  .button:hover,
  .chosen {
    ${borderColor('--inventory-accent')};
  }
  .button.disabled {
    border-color: transparent;
    color: var(--inventory-muted-color);
    background-color: var(--inventory-cell-color);
    cursor: default;
  }
  .chosen {
    box-shadow: 0 0 0 2px var(--inventory-accent);
  }
  .amount {
    align-items: stretch;
    width: 100%;
  }
  /* Yoga shares out spare room differently once a growing box meets its min-width. */
  .step {
    flex: 0 0 auto;
    width: 2.9em;
    padding: 0;
  }
  .slider {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    background-color: var(--inventory-cell-color);
    outline: none;
    touch-action: none;
    cursor: pointer;
  }
  .slid {
    position: absolute;
    left: 0;
    bottom: 0;
    height: 0.35em;
    background-color: var(--inventory-accent);
  }
  .knob {
    position: absolute;
    right: -0.25em;
    bottom: -0.25em;
    width: 0.5em;
    height: 0.85em;
    background-color: var(--inventory-color);
  }
  .question {
    ${borderColor('--inventory-accent')};
  }
  .subject {
    margin-bottom: 0.7em;
    padding-bottom: 0.7em;
    border-bottom: 1px solid;
    border-bottom-color: var(--inventory-border-color);
  }
  .prompt {
    flex-shrink: 0;
    margin-bottom: 0.6em;
    font-size: 1.08em;
    white-space: pre-wrap;
  }
  /* It keeps its height while it is empty, so that the buttons stay under the pointer. */
  .objection {
    flex-shrink: 0;
    min-height: 1.4em;
    margin: 0.2em 0;
    font-size: 0.86em;
    color: var(--inventory-bad);
  }
  .choices {
    display: flex;
    flex-direction: column;
    flex-shrink: 0;
    gap: 0.35em;
  }
  .replies {
    align-items: stretch;
    gap: 0.5em;
  }
  .apart {
    margin-top: 0.8em;
  }
  .choice,
  .reply,
  .stop,
  .step {
    min-height: 2.9em;
  }
  .choice {
    flex: 0 0 auto;
  }
  .reply {
    flex: 1 1 0px;
  }
  .primary {
    font-weight: bold;
    color: var(--inventory-card-color);
    background-color: var(--inventory-accent);
  }
  .primary.chosen {
    ${borderColor('--inventory-card-color')};
  }
  .veil {
    background-color: #00000066;
  }
  .doing {
    flex-direction: row;
    align-items: center;
    gap: 0.8em;
  }
  .doing-track {
    height: 0.6em;
    margin-top: 0.4em;
    overflow: hidden;
    ${radius('--inventory-item-radius')};
    background-color: var(--inventory-line-color);
  }
  .doing-fill {
    width: 100%;
    height: 100%;
    background-color: var(--inventory-accent);
    transform-origin: 0 0;
    animation-timing-function: linear;
    animation-fill-mode: both;
  }
  @keyframes doing-fill {
    from {
      transform: scaleX(0);
    }
    to {
      transform: scaleX(1);
    }
  }
  .stop {
    flex: 0 0 auto;
  }
  .note {
    flex-shrink: 0;
    align-self: center;
    max-width: 100%;
    padding: 0.35em 0.8em;
    border: 1px solid;
    ${borderColor('--inventory-bad')};
    ${radius('--inventory-radius')};
    text-align: center;
    overflow-wrap: break-word;
    background-color: var(--inventory-card-color);
  }
  .hint {
    ${borderColor('--inventory-good')};
    font-weight: bold;
  }
`;
