// docs/model.md states these limits.
export const MAX_CONTAINER_CELLS = 1_000_000;
export const MAX_ITEM_CELLS = 10_000;
/** Lower than for a type, since each item of a save can have its own shape. */
export const MAX_OVERRIDE_CELLS = 1024;
export const MAX_POCKETS = 256;
/** Cells in a container with pockets. It is low because testing a cell goes through the pockets. */
export const MAX_POCKETED_CELLS = 10_000;
/** Entries in a container's `cells`. */
export const MAX_CELL_SPECS = 10_000;
/** The highest order number in a list. */
export const MAX_ORDER = 1e15;
export const MAX_ITEMS = 100_000;
/** Top-level containers. A bag counts as an item. */
export const MAX_CONTAINERS = 100_000;
export const MAX_COMMANDS = 100_000;
/** Entries in any list of the input. It is above MAX_ITEMS because lowering a `maxStack` adds unplaced items. */
export const MAX_ENTRIES = 1_000_000;
/** How deep bags, batches, `data`, `extends` and verbs may nest. It also limits the fields in a sort's `by`. */
export const MAX_DEPTH = 32;
export const MAX_ID_LENGTH = 1000;
/** Leaves room for the number that follows the prefix in a generated id. */
export const MAX_PREFIX_LENGTH = MAX_ID_LENGTH - 20;
export const MAX_DATA_SIZE = 65_536;
export const MAX_SAVE_SIZE = 64 * 1024 * 1024;
export const UNDO_DEPTH = 1000;
export const MAX_TIMERS = 200_000;
/** The timers that one `advance` may end, and the work that their verbs may do together. */
export const MAX_ADVANCE_TIMERS = 250_000;
export const MAX_ADVANCE_WORK = 100_000_000;

/** The items and cells that one command may walk over. Counted, not timed, so that all machines agree. */
export const MAX_WORK = 4_000_000;
/** What one run of the packer counts as. */
export const PACKING_WORK = 100_000;
/** What each item of a `transfer` counts as, and each stack that an `add` opens after its first. */
export const STACK_WORK = 20;
/** What each command of a verb's plan counts as, so that plans can hold no more commands than a batch. */
export const PLANNED_WORK = MAX_WORK / MAX_COMMANDS;

/** The cells that one search may test while it looks for a place on reserved cells. */
export const MAX_RESERVED_SEARCH = 200_000;
/** The work that a swap may spend on finding the places that cover the most vacated cells. */
export const MAX_SWAP_SEARCH = 1_000_000;
/** A swap re-packs the items that it displaces only in a container this small, since it runs on each drag move. */
export const MAX_SWAP_PACKED_CELLS = 1024;

/** Cells in the cache of shapes, which all stores share. */
export const MAX_CACHED_CELLS = 250_000;
/** Shapes for which one container remembers where its last search for a place stopped. */
export const MAX_CURSORS = 1000;
/** Characters in the cache of overrides, which all stores share. */
export const MAX_CACHED_TEXT = 1_000_000;
/** Different errors that are logged for one verb or projection. */
export const MAX_LOGGED_FAULTS = 10;
/** Different typos that are reported for one field. */
export const MAX_WARNINGS = 5;
/** Unknown keys for which one reader caches the field that was probably meant. */
export const MAX_REMEMBERED_KEYS = 1000;
