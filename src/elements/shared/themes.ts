import { css, unsafeCSS } from 'lit';
import { declarations } from './tokens.js';

const fantasy = declarations({
  'font-family': 'Georgia,serif',
  'heading-font-family': 'Georgia,serif',
  radius: '.2rem',
  color: '#f3e6c8',
  'muted-color': '#c4ae86',
  accent: '#f0c566',
  'panel-color': '#2b1d12',
  'panel-image': 'radial-gradient(#6b452259,#00000059)',
  'panel-shadow': '0 0 0 .125rem #120b06,0 0 0 .25rem #6d5229,0 .6rem 1.6rem #000000a6',
  'border-color': '#9c7a3c',
  'cell-color': '#150e08',
  'line-color': '#3d2b19',
  'item-color': '#35261a',
  'item-border-color': '#7d623a',
  'card-color': '#1e140c',
});

const hologram = declarations({
  radius: '0px',
  'item-radius': '0px',
  color: '#dcfbff',
  'muted-color': '#9be0ee',
  accent: '#7df3ff',
  'panel-color': '#04202eb8',
  'panel-image': 'linear-gradient(#4fe3ff2e,#4fe3ff05)',
  'panel-shadow': '0 0 1.5rem #35d6ff59',
  'border-color': '#57dcf5',
  'cell-color': '#02121c4d',
  'line-color': '#57dcf540',
  'item-color': '#1583a347',
  'item-border-color': '#57dcf5b3',
  'card-color': '#031824f2',
});

export const themes = css`
  :host([theme='fantasy']) {
    ${unsafeCSS(fantasy)}
  }
  :host([theme='hologram']) {
    ${unsafeCSS(hologram)}
  }
`;
