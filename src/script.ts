// The classic script: everything but React and GLoot, under the global `GameInventoryKit`.
export * from './index.js';
