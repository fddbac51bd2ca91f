/**
 * The boxes with a border that takes the colour of their text, which Gameface does not do. It leaves every text
 * recoloured. It uses nothing outside itself, so that a page can evaluate it.
 */
export function bordersInTextColor(root) {
  const MARKER = 'rgb(1, 2, 3)';
  const found = [];
  for (const element of root.querySelectorAll('*')) {
    element.style.setProperty('transition', 'none', 'important');
    element.style.setProperty('color', MARKER, 'important');
    for (const pseudo of ['', '::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      const isMarked = (side) =>
        parseFloat(style[`border${side}Width`]) && style[`border${side}Color`] === MARKER;
      if (['Top', 'Right', 'Bottom', 'Left'].some(isMarked))
        found.push(`${element.localName}.${element.getAttribute('class')}${pseudo}`);
    }
    if (element.shadowRoot) found.push(...bordersInTextColor(element.shadowRoot));
  }
  return found;
}
