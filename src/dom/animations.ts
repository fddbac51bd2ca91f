/** Gameface's `Animation` has neither `playState` nor `effect`, so its timing is read from the element's style. */
function runsByStyle(element: Element, animation: Animation): boolean {
  const style = getComputedStyle(element);
  const listOf = (property: string): string[] =>
    style.getPropertyValue(`animation-${property}`).split(/,\s*/);
  const names = listOf('name');
  // A transition is listed only while it runs, and an animation that the style does not name yet has just begun.
  if ('transitionProperty' in animation || ['none', ''].includes(names[0]!)) return true;
  const index = Math.max(0, names.indexOf((animation as CSSAnimation).animationName));
  const valueOf = (property: string): string => {
    const values = listOf(property);
    return values[index % values.length]!;
  };
  const msOf = (property: string): number =>
    (parseFloat(valueOf(property)) || 0) * (valueOf(property).endsWith('ms') ? 1 : 1000);
  const count = valueOf('iteration-count');
  if (count === 'infinite' || valueOf('play-state') === 'paused' || !animation.playbackRate) return false;
  const end = msOf('delay') + msOf('duration') * (parseFloat(count) || 1);
  // A finished animation that fills forwards stays listed. The 1 ms allows for rounding.
  return Number(animation.currentTime) < end - 1;
}

/** Whether an element is in the middle of an animation or transition that will end. */
export function isMoving(element: Element): boolean {
  if (!element.getAnimations) return !['none', ''].includes(getComputedStyle(element).animationName);
  return element
    .getAnimations()
    .some((animation) =>
      animation.playState
        ? animation.playState === 'running' && animation.effect?.getTiming().iterations !== Infinity
        : runsByStyle(element, animation),
    );
}
