// Split asks how many units to take, from 1 to all but one, and then lifts them.
import type { Item } from '../../model/index.js';
import { text } from '../../i18n/strings.js';
import type { PlayerController } from '../controller.js';
import type { DialogContent } from '../dialog.js';
import type { Panel } from '../panel.js';
import { liftFromMenu } from './cursor.js';
import { openDialog } from './dialog.js';

export function askSplit(player: PlayerController, panel: Panel, item: Item): void {
  const units = (): number => player.itemIn(panel, item)?.quantity ?? 0;

  function liftUnits(quantity: number): void {
    const now = player.itemIn(panel, item);
    // The stack may have shrunk while a game's own dialog was open.
    if (now) liftFromMenu(player, panel, now, { part: quantity < now.quantity ? quantity : undefined });
  }

  function content(): DialogContent | undefined {
    if (units() < 2) return;
    return {
      question: { quantity: { min: 1, max: units() - 1, initial: Math.floor(units() / 2) } },
      answerTo: (quantity) => ({
        label: text('split'),
        command: { op: 'split', id: item.id, quantity },
        accept: () => liftUnits(quantity),
      }),
    };
  }

  openDialog(player, { kind: 'split', panel, items: [item], content });
}
