export type {
  Action,
  ApplyOptions,
  Change,
  Command,
  ContainerChange,
  ItemChange,
  Notice,
  PlainCommand,
  Reason,
  Refusal,
  Result,
  Rule,
  StoreResult,
  StoreSuccess,
  Success,
  VerbCommand,
  VerbFields,
} from './command-types.js';
export type { JsonSource } from './reading/decode.js';
export {
  Inventory,
  type InventoryOptions,
  type Listener,
  type Reaction,
  type ReactionContext,
  type Verb,
  type VerbContext,
} from './inventory.js';
export type { LoadOptions } from './saving/load-options.js';
export type { Progress, SavedTimer, Timer, TimerId } from './time/types.js';
export { dynamicId } from './types.js';
export type {
  Area,
  AtlasImage,
  CellSpec,
  Container,
  ContainerSpec,
  DynamicId,
  Item,
  ItemData,
  ItemType,
  ItemTypeSpec,
  Overrides,
  Place,
  ResolvedContainerSpec,
  Rotation,
  Save,
  SaveOptions,
  Shape,
  ShapeSpec,
  Size,
} from './types.js';
export type {
  Doing,
  AskedQuestion,
  Offer,
  Projection,
  VerbGesture,
  VerbQuestion,
} from './verbs/verb-types.js';
