// The classic script: all but the framework adapters and the readers of files, under the global `GameInventoryKit`.
import './compat/index.js';

export * from './model/index.js';
export * from './sync/index.js';
export * from './mechanics/index.js';
export { playerOf } from './player/index.js';
export * from './index.js';
export * from './list/index.js';
export * from './wheel/index.js';
export * from './gameface/index.js';
