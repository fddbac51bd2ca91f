import { css } from 'lit';
import { whereSupported } from '../shared/where-supported.js';

// An engine without `scrollbar-color` styles its scrollbar through this pseudo-element, so it must be hidden
// there too.
const barless = css`
  .barless {
    scrollbar-width: none;
  }
  .barless::-webkit-scrollbar {
    display: none;
  }
`;

export const scrollbarStyles = whereSupported('not (scrollbar-color: auto)', barless);
