import { defaultFormat, format, type Format } from '../i18n/format.js';
import { useStrings, type Strings } from '../i18n/strings.js';
import { redrawAll } from './shared/redraw.js';

export { defaultStrings, type Strings } from '../i18n/strings.js';

/** Replaces the texts of every grid on the page. Keys that are left out are English. */
export function setStrings(strings: Partial<Strings> & Record<string, string | undefined>): void {
  useStrings(strings);
  redrawAll();
}

/** Replaces how every grid on the page writes numbers and searches text. What is left out is the default. */
export function setFormat(replaced: Partial<Format>): void {
  for (const name of Object.keys(defaultFormat) as (keyof Format)[]) {
    if (typeof (replaced[name] ?? defaultFormat[name]) !== 'function')
      throw new TypeError(`format.${name} must be a function.`);
  }
  const { number = defaultFormat.number, count = defaultFormat.count, fold = defaultFormat.fold } = replaced;
  Object.assign(format, { number, count, fold });
  redrawAll();
}
