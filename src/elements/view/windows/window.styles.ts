import { css } from 'lit';

export const windowStyles = css`
  /* The inner panel animates instead. Animating the window would create a stacking context and skew its
     measured position. */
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
