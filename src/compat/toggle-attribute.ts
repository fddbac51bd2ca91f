export function toggleAttribute(this: Element, name: string, force = !this.hasAttribute(name)): boolean {
  if (!force) this.removeAttribute(name);
  else if (!this.hasAttribute(name)) this.setAttribute(name, '');
  return force;
}
