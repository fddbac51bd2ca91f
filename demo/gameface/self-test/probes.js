// What the self-test's checks share. A check passes by returning true, within three seconds. A note records
// something that the kit copes with either way.
window.selfTest = (() => {
  const PATIENCE_MS = 3000;
  const byId = (id) => document.getElementById(id);
  const errors = [];
  window.addEventListener('error', (event) => errors.push(event.message));

  function add(parent, tag, className, text) {
    const element = parent.appendChild(document.createElement(tag));
    if (className) element.className = className;
    if (text) element.textContent = text;
    return element;
  }

  function box(css, parent) {
    const element = add(parent || byId('bench'), 'div');
    element.style.cssText = `display:flex;flex-direction:column;flex-shrink:0;${css || ''}`;
    return element;
  }

  function shadow(html, css) {
    const root = box(css).attachShadow({ mode: 'open' });
    root.innerHTML = html;
    return root;
  }

  const rect = (element) => element.getBoundingClientRect();
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const isWide = (element, width) => Math.abs(rect(element).width - width) < 1;

  /** Polls a condition. What it reads may not exist yet, so an error counts only once the time is up. */
  async function soon(condition, patience = PATIENCE_MS) {
    for (const end = Date.now() + patience; Date.now() < end; await frame()) {
      try {
        if (condition()) return true;
      } catch {
        // The last attempt, below, reports it.
      }
    }
    return !!condition();
  }

  return { PATIENCE_MS, add, box, byId, errors, frame, isWide, rect, shadow, soon, groups: [] };
})();
