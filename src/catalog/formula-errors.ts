/** The error values that end in `!` or `?`, in the languages of Excel, LibreOffice and Google Sheets. */
const NAMES = [
  'REF|NAME|VALUE|DIV/0|NUM|NULL|ERROR|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|PYTHON',
  'BEZUG|WERT|ZAHL|ÜBERLAUF|KALK|FEHLER', // German
  'NOM|VALEUR|NOMBRE|NUL|EPARS|PROPAGATION', // French
  'VALOR|NULO|NOME|NÚM|DESBORDAMIENTO|RIF|VALORE|NULLO', // Spanish, Portuguese, Italian
  'VERW|NAAM|WAARDE|DEEL/0|GETAL|LEEG', // Dutch
  'ADR|NAZWA|ARG|DZIEL/0|LICZBA|ZERO|N/D|ODKAZ|NÁZEV|HODNOTA|DĚLENÍ_NULOU|ČÍSLO', // Polish, Czech
  'REFERENS|NAMN|VÄRDEFEL|DIVISION/0|OGILTIGT|SAKNAS|REFERENCE|NAVN|VÆRDI|VERDI', // Scandinavian
  'VIITTAUS|NIMI|ARVO|JAKO/0|LUKU|PUUTTUU|HIV|NÉV|ÉRTÉK|ZÉRÓOSZTÓ|SZÁM|BAŞV|AD|DEĞER|SAYI/0|SAYI', // Finnish, Hungarian, Turkish
  'ССЫЛКА|ИМЯ|ЗНАЧ|ЗНАЧЕН|ДЕЛ/0|ЧИСЛО|ПУСТО', // Russian
].join('|');

/** `#N/A` and its translations have no closing mark. */
const NOT_AVAILABLE = 'N/A|NV|N/D|N/B|I/T|Н/Д|YOK|HIÁNYZIK|NENÍ_K_DISPOZICI|GETTING_DATA';

// LibreOffice numbers its other errors from 501 to 540.
const ERROR = new RegExp(
  `^(?:#[¡¿]?(?:${NAMES})\\s?[!?]|#(?:${NOT_AVAILABLE})|(?:Err|Error|Errore|Erro|Fehler|Fout|Błąd|Chyba|Ошибка)\\s?:\\s?5[0-4]\\d)$`,
);

export const isFormulaError = (text: string): boolean => ERROR.test(text);
