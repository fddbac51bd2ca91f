// The built kit. A game imports these from `game-inventory-kit/model`, `/sync` and `/mechanics`.
export { Inventory } from '../../../dist/model/index.js';
export { connect, serve } from '../../../dist/sync/index.js';
export { addShop, addStation, addTrade } from '../../../dist/mechanics/index.js';
