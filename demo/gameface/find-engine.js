// If the page's cohtml.js tag found no file, this makes the stand-in the global `engine`. `window.engineKind`
// says which engine the page has: 'view', 'browser' (cohtml.js outside Gameface) or 'stand-in'.
if (window.engine && window.engine.on) {
  window.engineKind = window.engine.isAttached === false ? 'browser' : 'view';
} else {
  window.engineKind = 'stand-in';
  if (window.GameInventoryKit) window.engine = GameInventoryKit.createStandInEngine();
}
