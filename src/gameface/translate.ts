import { defaultStrings, setStrings } from '../elements/strings.js';
import { type Engine, type EngineOptions, withEngine } from './engine.js';

export interface TranslateOptions extends EngineOptions {
  /** What the game's keys start with. Default: `'inventory.'`. */
  prefix?: string;
  /** The game's own rarities and stat names, to translate too. */
  terms?: readonly string[];
}

/**
 * Translates a key. Returns undefined for an unknown key, for which engines return nothing or the key itself.
 * @internal
 */
export function lookUp(engine: Engine, key: string): string | undefined {
  // In a browser, cohtml.js has no `translate`.
  const text = engine.translate?.(key);
  return text && text !== key ? text : undefined;
}

/** Takes the kit's texts from `engine.translate`. Call it again when the language changes. */
export function translateStrings(options: TranslateOptions = {}): void {
  const { prefix = 'inventory.', terms = [] } = options;
  withEngine(options, (engine) => {
    const keys = [...Object.keys(defaultStrings), ...terms];
    setStrings(Object.fromEntries(keys.map((key) => [key, lookUp(engine, prefix + key)])));
    return [];
  });
}
