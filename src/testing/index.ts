export { type Destination, InventoryHarness } from './harness.js';
