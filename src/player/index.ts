// Lets a game play a store on views of its own. Nothing here needs a DOM.
export type { PlayerAction } from './controls.js';
export type { ItemAction } from './item-action.js';
export type { Box } from './points.js';
export { playerOf } from './public-player.js';
export type { CarriedItem, Menu, Player, Question } from './public-types.js';
export type { Direction, PageElement, View } from './view.js';
