// Figures as Markdown, for the terminal and for docs/performance.md.

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1]!;

/** Three significant digits, and no fewer than the whole part has. */
export const figure = (value: number): string =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

export const ms = (value: number): string => `${figure(value)} ms`;

export function table(head: string[], ...rows: (string | number)[][]): string {
  const texts = [head, ...rows].map((row) => head.map((_, column) => `${row[column] ?? ''}`));
  const widths = head.map((_, column) => Math.max(3, ...texts.map((row) => row[column]!.length)));
  const lines = [texts[0]!, widths.map((width) => '-'.repeat(width)), ...texts.slice(1)];
  return lines.map((row) => `| ${row.map((text, at) => text.padEnd(widths[at]!)).join(' | ')} |`).join('\n');
}

export const times = (ratio: number): string => `${ratio.toFixed(2)} ×`;
