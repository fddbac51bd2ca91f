// The classic script: everything but React and GLoot, under the global `GameInventoryKit`.
export * from './index.js';
export * from './sync/index.js';
export * from './gameface/index.js';
