import { useStrings, type Strings } from '../words/strings.js';
import { redrawAll } from './shared/redraw.js';

export { defaultStrings, type Strings } from '../words/strings.js';

/** Replaces the texts of every grid on the page. Keys that are left out are English. */
export function setStrings(strings: Partial<Strings> & Record<string, string | undefined>): void {
  useStrings(strings);
  redrawAll();
}
