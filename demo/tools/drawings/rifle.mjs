// The Loadout's rifle, with and without each of its parts. It is four cells by two, and five with its suppressor.
import { CELL, gradient, INK, svg } from '../paint.mjs';

const part = (material, points) =>
  `<path d="M${points}Z" fill="url(#${material})" stroke="${INK}" stroke-width="5" stroke-linejoin="round"/>`;
const lines = (data, colour = INK, width = 4) =>
  `<path d="${data}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"/>`;
const repeat = (count, draw) => Array.from({ length: count }, (_, i) => draw(i)).join('');

const MAGAZINE =
  part('copper', '232 112H276Q278 170 312 212L276 238Q234 186 232 112') +
  lines('M246 136Q252 186 280 220M262 136Q268 178 294 210', '#6b3216');
const SUPPRESSOR =
  part('iron', '478 76H496V102H478') +
  part('sand', '494 68H622L628 74V104L622 110H494') +
  lines('M512 70V108M522 70V108M606 70V108') +
  lines('M530 77H598', '#ffffff80', 3);
const RIFLE = [
  part('iron', '400 82H484V96H400') +
    part('iron', '474 77H502V101H474') +
    part('iron', '436 84 442 48H452L456 84'),
  part('iron', '80 76H140V98H80') +
    part('sand', '16 68H104V104L66 112 34 150H16') +
    part('iron', '8 66H20V152H8'),
  lines('M190 120V142Q190 146 196 146H228V120', '#6b788a', 6) + lines('M206 120Q204 132 212 137', '#b4c1d1'),
  part('sand', '156 114H192L186 140 170 188 136 178 154 136') +
    lines('M152 156 172 162M148 167 168 173', '#5c4c30', 3),
  part('iron', '130 66H290V108L282 132H226V122H150L130 102') + part('iron', '146 56H420V68H146'),
  lines(repeat(22, (i) => `M${156 + i * 12} 57V61`)) + part('steel', '214 78H264V94H214'),
  part('sand', '288 68H424V106L416 112H288') +
    lines(
      repeat(4, (i) => `M${306 + i * 28} 88H${320 + i * 28}`),
      INK,
      8,
    ),
  part('iron', '192 44H232V56H192') +
    part('iron', '178 18H238L250 13V51L238 46H178') +
    part('ice', '248 17H256V47H248'),
  lines('M140 73H206M24 75H96M296 75H416M184 25H234', '#ffffff66', 3),
].join('');

const paint = (columns, body) =>
  svg(
    columns * CELL,
    2 * CELL,
    ['iron', 'steel', 'sand', 'copper', 'ice'].map((name) => gradient(name, name)).join('') + body,
  );

export const rifles = {
  rifle: paint(4, RIFLE),
  'rifle-loaded': paint(4, MAGAZINE + RIFLE),
  'rifle-suppressed': paint(5, RIFLE + SUPPRESSOR),
  'rifle-loaded-suppressed': paint(5, MAGAZINE + RIFLE + SUPPRESSOR),
  suppressor: svg(
    2 * CELL,
    CELL,
    `${gradient('iron', 'iron')}${gradient('sand', 'sand')}<g transform="translate(-702 -70) scale(1.5)">${SUPPRESSOR}</g>`,
  ),
};
