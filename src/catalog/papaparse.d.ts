// The part that is used here. The published declarations would bring in Node's globals.
declare module 'papaparse' {
  interface Config {
    delimiter: string;
    newline: string;
    quoteChar: string;
    fastMode: boolean;
    step(
      row: { data: string[]; errors: { code: string }[]; meta: { cursor: number } },
      parser: { abort(): void },
    ): void;
  }
  const Papa: { parse(text: string, config: Config): void };
  export default Papa;
}
