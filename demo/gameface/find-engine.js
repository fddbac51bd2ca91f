// Resolves `window.engineFound` with whether the global `engine` is a real one. If there is none, the
// stand-in takes its place. For the Player, copy the SDK's cohtml.js into this folder.
window.engineFound = new Promise((resolve) => {
  function decide() {
    const isReal = !!(window.engine && window.engine.on);
    if (!isReal && window.GameInventoryKit) window.engine = GameInventoryKit.createStandInEngine();
    resolve(isReal);
  }
  const isGameface = window.engine || /cohtml/i.test(navigator.userAgent);
  if (!isGameface || (window.engine && window.engine.on)) return decide();
  const script = document.createElement('script');
  script.addEventListener('load', decide);
  script.addEventListener('error', decide);
  script.src = 'cohtml.js';
  document.head.appendChild(script);
});
