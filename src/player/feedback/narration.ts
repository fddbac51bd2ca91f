// The sentences that a screen reader hears.
import type { CellSpec, Inventory } from '../../model/index.js';
import { format } from '../../i18n/format.js';
import { describe, describeFacts, differenceText, refusalText, sentences } from '../../i18n/item-facts.js';
import { term, text } from '../../i18n/strings.js';
import { timeLeftText } from '../../i18n/time-left.js';
import { baselineOf } from '../actions/card.js';
import { displacedBy, type Carry } from '../carry.js';
import { cellSpecAt } from '../cell-specs.js';
import { socketsOf, statLinesOf, totalWeightOf } from '../item-stats.js';
import type { CarryEvent, AppliedEvent } from '../events.js';
import { cellOf, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import { placedText, positionAt } from './places.js';

/** What lies at a place of a panel, in the view's own words if it has any. */
export function placeText(player: PlayerController, panel: Panel, key: unknown): string {
  const standard = standardPlaceText(player, panel, key);
  return (key === undefined ? undefined : panel.view.speak?.(key, standard)) ?? standard;
}

function specAt(panel: Panel, key: unknown): CellSpec | undefined {
  const cell = cellOf(panel, key);
  return cell && panel.container && cellSpecAt(panel.container, cell);
}

/** What an empty cell is for: its label, or else what it accepts. */
function purposeOf(inventory: Inventory, { label, accepts }: Partial<CellSpec> = {}): string[] {
  if (label || !accepts) return label ? [label] : [];
  const names = accepts.map((word) => inventory.type(word)?.name ?? term(word)).join(', ');
  return [text(names ? 'reservedFor' : 'takesNothing', { names })];
}

function standardPlaceText(player: PlayerController, panel: Panel, key: unknown): string {
  const { inventory } = player;
  const item = player.itemAt(panel, key);
  const position = positionAt(panel, key, item);
  const spec = specAt(panel, key);
  const pinned = spec?.pinned ? [text('isPinned')] : [];
  if (!item) {
    const empty = position ? text('empty', { position }) : text('emptyPlace');
    return sentences([...purposeOf(inventory, spec), empty, ...pinned]);
  }
  const type = panel.typeOf(item);
  const stats = statLinesOf(
    inventory,
    { panel, item, baseline: baselineOf(player, panel, item) },
    panel.comparison,
  );
  const marked = panel.controls.marked.includes(item.id) ? [text('isMarked')] : [];
  const isInCell = !panel.view.describe && cellOf(panel, key);
  const fields = panel.view.fieldsAt?.(key) ?? [];
  const place = [...fields.map((field) => `${field.label} ${field.text}`), position]
    .filter(Boolean)
    .join(', ');
  // What a column has said is not said again, unless a comparison adds to it.
  const isField = (name: string): boolean => fields.some(({ label }) => label === term(name));
  const lines = stats.lines.filter((line) => !isField(line.name) || differenceText(line));
  return sentences([
    describe(item, type, isInCell ? inventory.shapeOf(item, item.container) : place),
    ...marked,
    ...pinned,
    // A store from an older copy of the kit has no `progressOf`.
    ...(inventory.progressOf?.(item) ?? []).filter(({ left }) => left).map(timeLeftText),
    ...describeFacts(
      item,
      { description: type.description, weight: isField('weight') ? 0 : totalWeightOf(inventory, item) },
      { ...stats, lines },
      socketsOf(inventory, item, panel.typeOf),
    ),
  ]);
}

/** What has just been done with the item in hand. Empty when the store's result will say more. */
export function stepText({ step, carry, isRefused }: CarryEvent): string {
  const { name } = carry.source.typeOf(carry.item);
  const { columns, rows } = carry.shape;
  const { quantity } = carry.held;
  if (step === 'keep') return text('inHand', { name, quantity });
  if (step === 'lift' && carry.part)
    return sentences([text('lifted', { name }), `${text('quantity')} ${format.number(quantity)}.`]);
  if (step === 'lift')
    return carry.others?.length
      ? text('liftedSeveral', { count: carry.others.length + 1 })
      : text('lifted', { name });
  if (step === 'turn') return text('turned', { columns, rows });
  const isBack = step === 'cancel' ? !isRefused : step === 'put' && !carry.resolution?.command;
  return isBack ? text('cancelled', { name }) : '';
}

/**
 * Where the item in hand is, and what a drop would do. A pointer passes too many cells to name each, so only
 * its verbs are.
 */
export function aimText(inventory: Inventory, carry: Carry): string {
  const { item, source, target, resolution, landing } = carry;
  const refusal = resolution?.result?.ok === false && refusalText(resolution.result);
  const verb = resolution?.label && sentences([resolution.label, ...(refusal ? [refusal] : [])]);
  if (carry.byPointer || !target) return verb ?? '';
  const { columns, rows } = inventory.shapeOf(landing);
  const position = positionAt(target, carry.key, landing);
  const cellLabel = specAt(target, carry.key)?.label;
  const displaced = displacedBy(carry).map((other) => source.typeOf(other).name);
  return [
    carry.resizing
      ? text('resized', { name: source.typeOf(item).name, columns, rows })
      : position
        ? text('over', { container: target.label, position })
        : `${target.label}.`,
    cellLabel && `${cellLabel}.`,
    verb || refusal || (resolution?.name === 'merge' && text('willMerge')),
    displaced.length && text('willSwap', { name: displaced.join(', ') }),
  ]
    .filter(Boolean)
    .join(' ');
}

export function resultText(inventory: Inventory, panel: Panel, landed: AppliedEvent): string {
  const { op } = landed.command;
  const result = outcomeText(inventory, panel, landed);
  return op === 'undo' || op === 'redo' ? `${text(`${op}ne`)} ${result}` : result;
}

function outcomeText(
  inventory: Inventory,
  panel: Panel,
  { command, changes, item, outcome, label, home, position }: AppliedEvent,
): string {
  const subject =
    item ?? outcome ?? changes.find((change) => change.kind === 'item' && !change.unplaced)?.before;
  const { op } = command;
  if (op === 'verb' || label) return label ? sentences([label, text('done')]) : text('done');
  if (op === 'sort') return text('sorted');
  if (!subject) return text('done');
  const { name } = panel.typeOf(subject);
  if (op === 'use') return text('used', { name });
  if (op === 'remove' || !outcome) return text('removed', { name });
  const before = changes.find(({ after }) => after === outcome)?.before;
  if (before && outcome.id === subject.id && outcome.equipped !== before.equipped) {
    return text(outcome.equipped ? 'didEquip' : 'didUnequip', { name });
  }
  const { columns, rows } = inventory.shapeOf(outcome);
  if (op === 'resize-item') return text('resized', { name, columns, rows });
  return placedText(name, home, position);
}
