export type {
  Action,
  ApplyOptions,
  Change,
  Command,
  ContainerChange,
  ItemChange,
  Notice,
  Reason,
  Refusal,
  Result,
  Rule,
  Success,
} from './command-types.js';
export type { JsonSource } from './reading/decode.js';
export { Inventory, type InventoryOptions, type Listener } from './inventory.js';
export { dynamicId } from './types.js';
export type {
  Area,
  AtlasImage,
  Container,
  ContainerSpec,
  DynamicId,
  Item,
  ItemData,
  ItemType,
  ItemTypeSpec,
  Place,
  ResolvedContainerSpec,
  Rotation,
  Save,
  Shape,
  ShapeSpec,
  Size,
} from './types.js';
