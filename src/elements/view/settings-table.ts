// A setting is a property of a view element, usually with an attribute. Each is one row of a table, from which
// come its Lit property, its type, its default, its parsing and its entry in the generated documentation.
import type { PropertyDeclaration } from 'lit';
import { isOn, read, type AttributeFormat } from '../shared/attributes.js';

/** One row. `Given` is what a page may write, and `Value` is what the kit reads once that has been checked. */
export interface Setting<Given = unknown, Value = Given> extends PropertyDeclaration {
  /** The default. Without it, the property starts undefined. */
  initial?(): Given & Value;
  /** Converts a text that was written to the property, as frameworks do with an attribute's text. */
  fromText?(text: string): Given;
  /** Parses the value. One that does not parse is reported, and counts as absent. */
  readonly format?: AttributeFormat<Value>;
  /** Wraps a callback of the game's, so that its errors are reported and the rest still draws. */
  guard?(host: Element, name: string, given: Given): Value;
  /** The element that shows an opened bag takes this setting from the element that holds the bag. */
  readonly inherited?: boolean;
}

export type SettingsTable = Readonly<Record<string, Setting>>;

type GivenOf<Row> = Row extends { guard?(host: never, name: never, given: infer Given): unknown }
  ? Given
  : never;
type ValueOf<Row> = Row extends { readonly format?: AttributeFormat<infer Value> } ? Value : never;

/** The properties that a table gives an element. Those with no default are optional. */
export type PropertiesOf<Table> = {
  -readonly [Name in keyof Table as undefined extends GivenOf<Table[Name]> ? never : Name]: GivenOf<
    Table[Name]
  >;
} & {
  -readonly [Name in keyof Table as undefined extends GivenOf<Table[Name]> ? Name : never]?: GivenOf<
    Table[Name]
  >;
};

/** The checked values of a table's settings. */
export type ValuesOf<Table> = { readonly [Name in keyof Table]: ValueOf<Table[Name]> };

/** A boolean attribute, which is off by default. */
export const flag = (options: Setting<boolean> = {}): Setting<boolean> => ({
  type: Boolean,
  initial: () => false,
  fromText: isOn,
  ...options,
});

/** A setting with an attribute of the same name, in kebab case. */
export const attribute = <Given, Value = Given>(
  options: Setting<Given | undefined, Value | undefined> = {},
): Setting<Given | undefined, Value | undefined> => options;

/** A setting that has no attribute. */
export function property<Given>(options: Setting<Given> & { initial(): Given }): Setting<Given>;
export function property<Given, Value = Given>(
  options?: Setting<Given | undefined, Value | undefined>,
): Setting<Given | undefined, Value | undefined>;
export function property(options: Setting = {}): Setting {
  return { attribute: false, ...options };
}

/** Names each row's attribute. The result serves as Lit's `static properties`. */
export const settingsTable = <Table extends SettingsTable>(rows: Table): Table =>
  Object.fromEntries(
    Object.entries(rows).map(([name, row]) => [
      name,
      { attribute: name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`), ...row },
    ]),
  ) as Table;

type Host = Element & Record<string, unknown>;

export function applyDefaults(host: Element, table: SettingsTable): void {
  for (const [name, { initial }] of Object.entries(table)) if (initial) (host as Host)[name] = initial();
}

/** Replaces each text that was written to a flag or a number with the value that it stands for. */
export function convertTexts(host: Element, table: SettingsTable): void {
  for (const [name, { fromText }] of Object.entries(table)) {
    const given = (host as Host)[name];
    if (fromText && typeof given === 'string') (host as Host)[name] = fromText(given);
  }
}

export function readSettings<Table extends SettingsTable>(host: Element, table: Table): ValuesOf<Table> {
  const values: Record<string, unknown> = {};
  for (const [name, { format, guard, initial }] of Object.entries(table)) {
    const value = format ? read(host as Host, name, format) : (host as Host)[name];
    values[name] = (guard ? guard(host, name, value) : value) ?? initial?.();
  }
  return values as ValuesOf<Table>;
}

export function copyInherited(from: Element, to: Element, table: SettingsTable): void {
  for (const [name, { inherited }] of Object.entries(table))
    if (inherited) (to as Host)[name] = (from as Host)[name];
}
