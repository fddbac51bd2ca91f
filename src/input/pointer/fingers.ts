// Which finger an event is about. Gameface has no `changedTouches`, and its `touchend` may list either the
// lifted finger or those that remain.

/**
 * Whether `touchend` lists the lifted finger in `touches`. It is learned whenever a lone finger lifts. The
 * initial value is what Coherent's own code assumes.
 */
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

  /** This finger's touch in a `touchstart` or `touchmove` event of any finger. */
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
    // A touch event targets the node where its finger began, so a listed touch with another target is still
    // down.
    if (Array.from(touches).some((touch) => touch.target && touch.target !== target)) listsLifted = false;
    return !!find(touches, this.identifier) === listsLifted;
  }
}
