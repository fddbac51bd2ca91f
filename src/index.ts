import { defineElements } from './elements/index.js';

export * from './elements/index.js';
export * from './model/index.js';

defineElements();
