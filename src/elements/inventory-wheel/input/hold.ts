import { isVisible } from '../../../dom/visibility.js';
import { activate } from '../../../player/actions/cursor.js';
import { hideCursor, pointAt, useItem } from '../../../player/actions/perform.js';
import { putDown } from '../../../player/actions/stacks.js';
import type { PlayerAction } from '../../../player/controls.js';
import type { PlayerEvent } from '../../../player/events.js';
import type { Panel } from '../../../player/panel.js';
import { isSteering } from '../../../player/state.js';
import { opensByHolding } from '../wheel-settings.js';
import type { WheelSurface } from '../wheel-surface.js';
import { CENTRE } from '../wheel-view.js';

/** What keeps the wheel open: the key, or the button of the pad with this index. */
type Holder = 'key' | number;

/** Opens a wheel while its key or button is held, and uses what is picked at the release. */
export class Hold {
  holder?: Holder;
  /** The panel whose cursor was shown when the wheel opened. */
  private cameFrom?: Panel;
  /** The player has used or moved something already, so the release only closes the wheel. */
  private hasActed = false;
  /** The wheel has been let go, and stays only for a question, a menu or an item in hand. */
  private isClosing = false;
  private wasOpen = false;

  constructor(private readonly surface: WheelSurface) {}

  /** False if the wheel cannot open: it is held already, the page hides it, or the player is being asked something. */
  begin(holder: Holder): boolean {
    const { surface } = this;
    const { host, player } = surface;
    const { active, cursorShown, carry, press } = player.state;
    if (this.holder !== undefined || !surface.container || isSteering(player.state)) return false;
    if (!isVisible(host, surface.frame)) return false;
    host.show();
    this.holder = holder;
    this.cameFrom = cursorShown && active !== surface ? active : undefined;
    this.hasActed = !!carry?.byPointer;
    this.isClosing = false;
    if (!carry?.byPointer && !press) pointAt(player, surface, CENTRE);
    return true;
  }

  /** Uses what is picked, or puts the item in hand there, and closes the wheel. */
  release(): void {
    const { surface } = this;
    const { player } = surface;
    const { active, carry } = player.state;
    const key = active === surface ? player.cursorOf(surface) : CENTRE;
    const mayAct = !this.hasActed && key !== CENTRE && surface.isShown && !isSteering(player.state);
    this.isClosing = true;
    if (mayAct && carry && !carry.byPointer) putDown(player);
    else if (mayAct && !carry) this.use(key);
    this.close();
  }

  /** Closes the wheel, as soon as nothing on it waits for the player. */
  close(): void {
    const { surface, cameFrom } = this;
    const { player, host } = surface;
    const { carry, toast } = player.state;
    this.holder = undefined;
    this.isClosing = surface.isOpen;
    if (!surface.isOpen || isSteering(player.state) || carry?.source === surface) return;
    hideCursor(player, surface);
    host.hide();
    if (cameFrom?.isShown) pointAt(player, cameFrom);
    // The reason for a refusal outlives the wheel, or the player would never see it.
    if (toast?.panel === surface) player.set({ toast: { ...toast, under: undefined } });
  }

  /** Call after each change of the player's state or of the element. */
  review(): void {
    // Later, since this runs while the wheel is drawn.
    if (this.surface.isOpen && !this.wasOpen) queueMicrotask(() => this.takeInput());
    this.wasOpen = this.surface.isOpen;
    if (!this.surface.isOpen) {
      this.holder = this.cameFrom = undefined;
      this.isClosing = this.hasActed = false;
    }
    // Later, since the action that has closed a question has yet to give its command.
    if (this.isClosing) queueMicrotask(() => this.isClosing && this.close());
  }

  /** Confirming picks at once and cancelling closes. The bumpers would take the cursor out of the wheel. */
  readonly onAction = (action: PlayerAction): boolean => {
    const { controls, player } = this.surface;
    if (!opensByHolding(controls) || player.state.carry) return false;
    if (action === 'use' || action === 'lift') this.confirm();
    else if (action === 'cancel') this.close();
    else return action === 'next' || action === 'previous';
    return true;
  };

  handle(event: PlayerEvent): void {
    const { controls, player } = this.surface;
    if (!opensByHolding(controls) || this.isClosing) return;
    if (event.kind === 'landed') this.hasActed = true;
    // With no cursor shown, it is a click or a tap that has selected the item.
    else if (event.kind === 'selected' && !player.state.cursorShown) this.confirm();
  }

  confirm(): void {
    this.hasActed = false;
    this.release();
  }

  /** A wheel that the game has opened with `show()` gets the keys and the pad, as a held one does. */
  private takeInput(): void {
    const { surface } = this;
    const { player } = surface;
    const { active, cursorShown, carry, press } = player.state;
    const isBusy = carry || press || isSteering(player.state);
    if (!opensByHolding(surface.controls) || !surface.isOpen || active === surface || isBusy) return;
    this.cameFrom = cursorShown ? active : undefined;
    activate(player, surface, false, CENTRE);
  }

  /** Picking the weapon that is in hand already must not put it away. */
  private use(key: unknown): void {
    const { surface } = this;
    const { player } = surface;
    const item = player.itemAt(surface, key);
    const used = item && player.usedFor(item);
    if (used && (!used.equipped || surface.typeOf(used).kind === 'consumable'))
      useItem(player, surface, item);
  }
}
