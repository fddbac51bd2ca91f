// Sums of weights are kept as whole trillionths ("mass"): floats would drift as items come and go.

export const toMass = (weight: number): bigint => BigInt(Math.round(weight * 1e12));

/** Rounded to a millionth, so that three thirds read as 1. */
export const toWeight = (mass: bigint): number => Math.round(Number(mass) / 1e6) / 1e6;

/** Adds a small tolerance, so that three times 2/3 fits a limit of 2. */
export const toMassLimit = (weight: number): bigint => toMass(weight) + 1000n;
