/** With these values, an element neither clips fixed descendants nor creates a stacking context. */
const NEUTRAL_VALUES = {
  transform: 'none',
  perspective: 'none',
  filter: 'none',
  clipPath: 'none',
  contain: 'none',
  zIndex: 'auto',
  willChange: 'auto',
  isolation: 'auto',
  opacity: '1',
} as const;

/** Whether an element may stack its descendants apart from the rest of the page, or clip them. */
export function isStackingContext(element: Element): boolean {
  const style = getComputedStyle(element);
  const isSet = (name: string): boolean => {
    const value = style[name as keyof typeof NEUTRAL_VALUES];
    return !!value && value !== NEUTRAL_VALUES[name as keyof typeof NEUTRAL_VALUES];
  };
  return /fixed|sticky/.test(style.position) || Object.keys(NEUTRAL_VALUES).some(isSet);
}
