// The menu of an empty cell, which lists the game's verbs for the gesture `cell`.
import type { PlayerController } from '../controller.js';
import type { DialogContent } from '../dialog.js';
import { cellOf, type Panel } from '../panel.js';
import { verbsOnCell } from '../resolvers/verbs.js';
import { run } from './commands.js';
import { openDialog } from './dialog.js';

/** False when the place is no empty cell, or no verb holds for it. */
export function openCellMenu(player: PlayerController, panel: Panel, key: unknown): boolean {
  const { inventory } = player;
  const cell = cellOf(panel, key);
  const id = panel.container?.id;

  function content(): DialogContent | undefined {
    const { container, controls } = panel;
    if (!cell || !container || container.id !== id || !controls.kind.isStorage) return;
    if (!container.usable(cell.x, cell.y) || player.itemAt(panel, key)) return;
    const resolutions = verbsOnCell(inventory, { container: id, x: cell.x, y: cell.y });
    if (!resolutions.length) return;
    return {
      question: { choose: resolutions.map(({ label }) => ({ label: label! })) },
      answerTo(index) {
        const { label, command, result = inventory.check(command!) } = resolutions[index]!;
        const refusal = result.ok ? undefined : result;
        return { label: label!, command, refusal, accept: () => run(player, panel, command!) };
      },
    };
  }

  return openDialog(player, { kind: 'cell', panel, key, items: [], content });
}
