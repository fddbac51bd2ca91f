// The frames of items.svg. Written by `npm run art`.
window.sampleAtlas = {
  frames: {
    'runeblade.png': { frame: { x: 0, y: 0, w: 128, h: 512 }, rotated: true },
    'sword.png': { frame: { x: 520, y: 0, w: 128, h: 384 }, rotated: true },
    'greataxe.png': { frame: { x: 0, y: 136, w: 256, h: 384 }, rotated: true },
    'kite.png': { frame: { x: 392, y: 136, w: 256, h: 384 }, rotated: true },
    'helm.png': { frame: { x: 784, y: 136, w: 256, h: 256 }, rotated: false },
    'tome.png': { frame: { x: 0, y: 400, w: 256, h: 256 }, rotated: false },
    'boomerang.png': { frame: { x: 264, y: 400, w: 256, h: 256 }, rotated: false },
    'dagger.png': { frame: { x: 528, y: 400, w: 128, h: 256 }, rotated: true },
    'torch.png': { frame: { x: 792, y: 400, w: 128, h: 256 }, rotated: true },
    'key.png': { frame: { x: 0, y: 664, w: 128, h: 256 }, rotated: true },
    'crown.png': { frame: { x: 264, y: 664, w: 256, h: 128 }, rotated: false },
    'health.png': { frame: { x: 528, y: 664, w: 128, h: 128 }, rotated: false },
    'mana.png': { frame: { x: 664, y: 664, w: 128, h: 128 }, rotated: false },
    'coins.png': { frame: { x: 800, y: 664, w: 128, h: 128 }, rotated: false },
    'emerald.png': { frame: { x: 936, y: 664, w: 128, h: 128 }, rotated: false },
    'ring.png': { frame: { x: 0, y: 800, w: 128, h: 128 }, rotated: false },
    'apple.png': { frame: { x: 136, y: 800, w: 128, h: 128 }, rotated: false },
    'scroll.png': { frame: { x: 272, y: 800, w: 128, h: 128 }, rotated: false },
  },
  meta: { image: 'items.svg', size: { w: 1100, h: 928 } },
};
