// Prints the size of each built entry, and fails past a budget.
import { entrySizes } from './sizes.js';

const { figures, overBudget } = entrySizes();
console.log(figures);
for (const problem of overBudget) console.error(problem);
process.exitCode = overBudget.length ? 1 : 0;
