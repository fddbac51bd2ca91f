// The Guild's art: square icons with a painted ground, portraits, figures and two landscapes.
import { paintBackdrop } from '../backdrops.mjs';
import { CELL, gradient, INK, paintPicture, svg } from '../paint.mjs';
import { pictures } from '../recipes.mjs';

const MARGIN = 7;
const FIGURE = [288, 384];

/** Light and dark. */
const GROUNDS = {
  ember: ['#c8642a', '#2a0c08'],
  frost: ['#3f8fd0', '#081228'],
  moss: ['#5d9448', '#0c1c0e'],
  dusk: ['#8654c4', '#170a2a'],
  earth: ['#8f7650', '#1c130b'],
  slate: ['#66758a', '#0e1218'],
};

/** A long weapon fills a square best on the diagonal, which is how its icon is drawn. */
const squared = (name, turn = 0) => ({ icon: pictures[name].icon, paint: pictures[name].paint, turn });

// prettier-ignore
const ICONS = {
  sword: ['ember', squared('sword')],
  dagger: ['moss', squared('dagger', 270)],
  mace: ['slate', squared('mace')],
  greataxe: ['ember', squared('greataxe')],
  staff: ['dusk', squared('staff')],
  bow: ['moss', { icon: 'pocket-bow', paint: { wood: [] } }],
  shield: ['earth', squared('shield')],
  tome: ['frost', pictures.tome],
  helm: ['frost', squared('helm')],
  hood: ['dusk', { icon: 'hood', paint: { teal: [] } }],
  amulet: ['dusk', squared('amulet')],
  cloak: ['slate', { icon: 'cape', paint: { red: [] } }],
  cuirass: ['slate', squared('cuirass')],
  robe: ['frost', { icon: 'robe', paint: { violet: [] } }],
  gloves: ['moss', squared('gloves')],
  leggings: ['earth', { icon: 'armored-pants', paint: { steel: [] } }],
  boots: ['slate', squared('greaves')],
  ring: ['frost', squared('ring')],
  health: ['ember', squared('health')],
  mana: ['frost', squared('mana')],
  meat: ['earth', squared('meat')],
  cheese: ['moss', squared('cheese')],
  ale: ['earth', squared('ale')],
  pelt: ['slate', { icon: 'animal-hide', paint: { wood: [] } }],
  emerald: ['moss', squared('emerald')],
  coins: ['earth', squared('coins')],
  'warrior-face': ['ember', { icon: 'dwarf-face', paint: { copper: [] } }],
  'mage-face': ['dusk', { icon: 'woman-elf-face', paint: { hull: [] } }],
};

function paintIcon(name, [ground, recipe]) {
  const [light, dark] = GROUNDS[ground];
  const side = CELL - 2 * MARGIN;
  return svg(
    CELL,
    CELL,
    `<radialGradient id="ground" cx=".35" cy=".3" r=".85"><stop stop-color="${light}"/>` +
      `<stop offset="1" stop-color="${dark}"/></radialGradient>` +
      `<rect width="${CELL}" height="${CELL}" fill="url(#ground)"/>` +
      `<g transform="translate(${MARGIN} ${MARGIN})">${paintPicture(name, recipe, side, side)}</g>`,
  );
}

/** Each piece is the right half of a shape, from the figure's middle. Both halves are drawn, from back to front. */
// prettier-ignore
const WARRIOR = [
  ['red', 'M0 120H78L104 336Q50 350 0 344'],
  ['iron', 'M0 236H56L62 318H16L0 276'],
  ['leather', 'M12 312H66L68 340Q88 348 86 368H12Z'],
  ['steel', 'M12 292Q38 274 64 292L60 316H18Z'],
  ['iron', 'M58 136L98 146L116 214L84 226L62 186Z'],
  ['steel', 'M0 112H58L70 176L54 240H0'],
  ['leather', 'M0 226H58L60 250H0'],
  ['gold', 'M0 220H18L22 238L18 256H0'],
  ['leather', 'M80 212L120 202L124 246Q110 270 88 254Z'],
  ['gold', 'M84 112L112 76L104 124Z'],
  ['steel', 'M42 112Q96 88 122 152Q84 168 50 148Z'],
  ['gold', 'M50 142Q84 160 120 144L124 158Q84 176 48 154Z'],
  ['bone', 'M28 52Q58 52 58 12Q84 58 34 74Z'],
  ['sand', 'M0 62H32V108H0'],
  ['copper', 'M0 98Q20 92 36 84Q50 150 0 204'],
  ['copper', 'M0 94Q24 90 32 122Q14 118 0 108'],
  ['steel', 'M0 28Q38 30 38 72H0'],
  ['gold', 'M0 62H40V74H7L4 92H0'],
  ['iron', 'M14 81H24V84H14Z'],
];
// prettier-ignore
const MAGE = [
  ['blue', 'M0 100H44Q70 230 108 356Q50 372 0 366'],
  ['white', 'M0 24Q38 24 36 80L46 160H0'],
  ['violet', 'M0 108H36L38 150L26 192Q54 280 68 368H0'],
  ['hull', 'M0 196H12L26 368H0'],
  ['gold', 'M0 188L28 182L31 198L0 214'],
  ['hull', 'M78 212L96 202Q116 216 108 230Q90 236 78 212Z'],
  ['violet', 'M36 116L60 122L72 176L100 200Q86 222 84 272Q48 226 38 160Z'],
  ['ice', 'M104 150Q110 172 120 182Q126 204 106 204Q86 200 96 178Z'],
  ['hull', 'M0 84H11L14 108L22 112L0 144'],
  ['gold', 'M20 108Q56 104 82 82Q84 122 62 140Q36 136 20 108Z'],
  ['hull', 'M20 58L68 34L22 78Z'],
  ['hull', 'M0 42H20Q28 84 0 100'],
  ['white', 'M0 26Q32 26 26 70Q14 58 0 44'],
  ['gold', 'M0 38L7 48L0 58'],
  ['ice', 'M7 71L17 68L15 73Z'],
];

function paintFigure(pieces) {
  const materials = new Set(pieces.map(([material]) => material));
  const halves = ([material, outline]) =>
    [1, -1]
      .map((side) => `<path transform="scale(${side} 1)" fill="url(#${material})" d="${outline}"/>`)
      .join('');
  return svg(
    ...FIGURE,
    `<defs>${[...materials].map((material) => gradient(material, material)).join('')}</defs>` +
      `<g transform="translate(${FIGURE[0] / 2})"><ellipse cy="366" rx="124" ry="14" opacity=".55"/>` +
      `<g stroke="${INK}" stroke-width="4" stroke-linejoin="round">${pieces.map(halves).join('')}</g></g>`,
  );
}

// prettier-ignore
export const guild = {
  ...Object.fromEntries(Object.entries(ICONS).map(([name, icon]) => [name, paintIcon(name, icon)])),
  warrior: paintFigure(WARRIOR),
  mage: paintFigure(MAGE),
  highlands: paintBackdrop({ seed: 31, sky: ['#27407a', '#b0706a', '#f5bd6e'], light: '#ffe9b8', moon: [1130, 62, 40], ridges: ['#96626a', '#5f5238', '#33421f', '#18260f'], hasPines: true }),
  glade: paintBackdrop({ seed: 8, sky: ['#150f3a', '#45308a', '#48a8b0'], light: '#d8f4ff', moon: [1130, 62, 44], ridges: ['#42609a', '#31407a', '#232456', '#120f30'], hasPines: true }),
};
