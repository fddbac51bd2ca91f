import { css } from 'lit';

export const windowStyles = css`
  /* Its panel animates instead. An animated element would be stacked apart, and measured off its place. */
  .window {
    position: absolute;
    max-width: 100vw;
    margin-top: 0;
    animation: none;
  }
  .grip {
    cursor: move;
    touch-action: manipulation;
  }
`;
