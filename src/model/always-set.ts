/**
 * `Base` as the kit makes it, with its optional field `Name` set. A game reads the field without a check, and may
 * still give a `Base` that lacks it, as a mock or an override written for an earlier release does.
 *
 * A required field would refuse that `Base`. An index signature takes it, and adds no `undefined` to what is read
 * from the union. `Base` must be a type alias, since an interface never matches an index signature.
 */
export type AlwaysSet<Base, Name extends keyof Base & string> =
  | (Base & Required<Pick<Base, Name>>)
  | (Omit<Base, Name> & { readonly [Key in `${Name}${string}`]: NonNullable<Base[Name]> });
