export { bindModel, registerInventoryBinding } from './bind-model.js';
export { bindPanel } from './bind-panel.js';
export { connectEngine, type ConnectEngineOptions } from './connect-engine.js';
export type { BindingHandler, Engine, EngineOptions, EventOptions } from './engine.js';
export { createStandInEngine, type StandInEngine } from './stand-in.js';
export { type TranslateOptions, translateStrings } from './translate.js';
