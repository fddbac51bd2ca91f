/** The values of these that neither clip a fixed box nor stack it apart. */
const HARMLESS = {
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

/** Whether what lies inside an element is stacked apart from the rest of the page, and maybe clipped. */
export function isOwnLayer(element: Element): boolean {
  const style = getComputedStyle(element);
  const isOdd = (name: string): boolean => {
    const value = style[name as keyof typeof HARMLESS];
    return !!value && value !== HARMLESS[name as keyof typeof HARMLESS];
  };
  return /fixed|sticky/.test(style.position) || Object.keys(HARMLESS).some(isOdd);
}
