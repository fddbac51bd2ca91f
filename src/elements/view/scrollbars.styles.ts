import { css } from 'lit';
import { whereSupported } from '../shared/where-supported.js';

// An engine with no `scrollbar-color` has its scrollbar styled through this pseudo-element, and hidden through it.
const barless = css`
  .barless {
    scrollbar-width: none;
  }
  .barless::-webkit-scrollbar {
    display: none;
  }
`;

export const scrollbarStyles = whereSupported('not (scrollbar-color: auto)', barless);
