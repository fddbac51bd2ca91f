import { isSurelyDate } from './dates.js';
import { parseNumeral } from './numeral.js';

/** How a non-numeric text in a column of numbers is classified. */
export type TextKind = 'date' | 'typo' | 'notation' | 'word';

const NUMBER = '[+\\-−]?\\d+(?:[.,]\\d+)?';

/** How games write amounts: dice, ranges, ratios, multipliers and bounds. */
const GAME_NOTATION = new RegExp(
  `^(?:\\d*[dw]\\d+(?: ?[+-] ?\\d+)*|${NUMBER}(?: ?(?:[-–~/:x×]|to|\\.\\.(?=\\d\\d)) ?${NUMBER})+|[x×<>≤≥~±] ?${NUMBER}|${NUMBER} ?[x×+])$`,
  'i',
);
const PERCENTAGE = new RegExp(`^${NUMBER}\\s?%$`);

const TYPOS: readonly RegExp[] = [
  // A letter in place of the digit that it resembles: `1O`, `l2`.
  /^(?=.*\d)[+-]?[\d.,OoIl]*[OoIl][\d.,OoIl]*$/,
  // A mark that is doubled, misplaced or broken: `1..5`, `12,`, `1 2`, `--3`, `1?200`.
  /^[+-]?\d+([.,]{2,}\d+|[.,]+|[ ?_`´]\d+|-)$|^[+-]{2,}\d+$|^\d+(\.\d+,|,\d+\.)\d+$/,
  // A slip onto a key next to the digits that is not a unit: `12q`, `1w2`, `12\``.
  /^\d+([qweruiy`´\\]\d*)$|^[`´']\d+$/,
  // A column that was too narrow, or an error value in a language that is not listed.
  /^#{3,}$|^#[¡¿]?\p{Lu}[\p{Lu}/0_.]+\s?[!?]$/u,
];

export const isPercentage = (text: string): boolean => PERCENTAGE.test(text);

/** The part of `1O €` or `$1O` that should be the number. Any other text is returned whole. */
function withoutCurrency(text: string): string {
  const [amount] = /[^\s\p{Sc}()]*\d[^\s\p{Sc}()]*/u.exec(text) ?? [];
  return amount && parseNumeral(text.replace(amount, '1'))?.currency ? amount : text;
}

export function kindOf(text: string): TextKind {
  if (text.length > 40) return 'word';
  if (isSurelyDate(text)) return 'date';
  if (GAME_NOTATION.test(text) || isPercentage(text)) return 'notation';
  const amount = withoutCurrency(text);
  return TYPOS.some((pattern) => pattern.test(amount)) ? 'typo' : 'word';
}
