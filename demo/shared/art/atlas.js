// The regions of atlas.svg. Written by `npm run art`.
window.atlasRegions = {
  blaster: { x: 0, y: 0, width: 384, height: 256 },
  drone: { x: 392, y: 0, width: 256, height: 256 },
  reactor: { x: 656, y: 0, width: 256, height: 256 },
  wrench: { x: 920, y: 0, width: 128, height: 384 },
  crystal: { x: 1056, y: 0, width: 128, height: 256 },
  cell: { x: 1192, y: 0, width: 128, height: 128 },
  chip: { x: 1328, y: 0, width: 128, height: 128 },
  alloy: { x: 1464, y: 0, width: 128, height: 128 },
  gel: { x: 1600, y: 0, width: 128, height: 128 },
};
