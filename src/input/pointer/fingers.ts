// Which finger an event is about. Gameface has no `changedTouches`, and its `touchend` may list either the
// lifted finger or those that remain.

/** What `touches` held when a lone finger last lifted. Until then, Coherent's own code is believed. */
let listsLifted = true;

const find = (touches: TouchList, identifier: number): Touch | undefined =>
  Array.from(touches).find((touch) => touch.identifier === identifier);

/** One finger, from its `touchstart` on. */
export class Finger {
  /** The finger that has just come down. */
  static newest({ touches, changedTouches }: TouchEvent): Touch | undefined {
    return changedTouches?.[0] ?? touches[touches.length - 1];
  }

  private readonly identifier: number;
  private isAlone: boolean;

  constructor({ identifier }: Touch, start: TouchEvent) {
    this.identifier = identifier;
    this.isAlone = start.touches.length === 1;
  }

  /** Where it is in a `touchstart` or `touchmove` of any finger. */
  in({ touches }: TouchEvent): Touch | undefined {
    const own = find(touches, this.identifier);
    if (touches.length > 1 || !own) this.isAlone = false;
    return own;
  }

  isLiftedBy({ touches, changedTouches, target }: TouchEvent): boolean {
    if (changedTouches) return !!find(changedTouches, this.identifier);
    if (this.isAlone || !touches.length) {
      listsLifted = touches.length > 0;
      return true;
    }
    // An event goes to the node that its finger began on, so a listed one from elsewhere has remained.
    if (Array.from(touches).some((touch) => touch.target && touch.target !== target)) listsLifted = false;
    return !!find(touches, this.identifier) === listsLifted;
  }
}
