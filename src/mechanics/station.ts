// One station: what it should be doing, and the commands that get it there. Its whole state is the timers of `input`.
import type { Command, Inventory, Item, Timer } from '../model/index.js';
import { Allocation } from './allocation.js';
import { additions } from './craftable.js';
import { dryRun } from './dry-run.js';
import { isNamedBy, isSpendable, removals, stacksIn, stockOf } from './ingredients.js';
import type { KnownRecipe } from './recipes.js';
import type { Translator } from './strings.js';
import { durationOf } from './timed-fields.js';

/** The verb that a station's timers give. */
export const STATION_VERB = 'station';
/** The key of a timer that exists only within a command, while ingredients are exchanged for the product. */
export const EXCHANGE = 'station-exchange';
const FIRE = 'station-fire';

/** The recipe is in the key, since a mirror is not sent a timer's `args`. */
const workKey = ({ id }: KnownRecipe): string => `station-work:${id}`;

/** What a station is doing. */
export interface StationState {
  /** The id of the recipe that it has begun. */
  readonly recipe: string | undefined;
  /** That recipe's timer. It is paused while the fire is out. */
  readonly work: Timer | undefined;
  /** The timer of the unit of fuel that is burning. */
  readonly fire: Timer | undefined;
  /** Whether fuel is burning. For a station that needs no fuel, whether it is working. */
  readonly isLit: boolean;
}

export interface StationParts {
  readonly input: string;
  readonly output: string;
  readonly fuel: string | undefined;
}

/** A recipe that can be made now. */
interface Job {
  readonly recipe: KnownRecipe;
  readonly allocation: Allocation;
  readonly exchange: Command[];
}

export class Station {
  constructor(
    private readonly inventory: Inventory,
    readonly parts: StationParts,
    private readonly recipes: readonly KnownRecipe[],
    readonly translate: Translator,
  ) {}

  get state(): StationState {
    const { begun } = this;
    const work = begun && this.timer(workKey(begun));
    const fire = this.timer(FIRE);
    return { recipe: begun?.id, work, fire, isLit: !!(this.parts.fuel ? fire : work) };
  }

  /** A command that changes nothing, and makes the stations' reaction look at this one again. */
  get review(): Command {
    return { op: 'stop-timer', owner: this.parts.input, key: EXCHANGE };
  }

  /** The commands that start, pause or stop the work, and light the fuel. None if all is as it should be. */
  adjustments(): Command[] {
    const { inventory, begun } = this;
    const { input: owner, output, fuel } = this.parts;
    const work = begun && this.timer(workKey(begun));
    // Work that ends at the same instant as the fire needs no more fuel.
    if (this.timer(EXCHANGE) || work?.left === 0) return [];
    // A mirror may not see every part, and a room may have detached some.
    if (![owner, output, fuel ?? owner].every((id) => inventory.container(id))) return [];

    const job = this.nextJob();
    const commands: Command[] = [];
    if (begun && begun !== job?.recipe) commands.push({ op: 'stop-timer', owner, key: workKey(begun) });
    if (!job) return commands;

    const needsFire = !!fuel && !this.timer(FIRE);
    const unit = needsFire ? this.fuelFor(job) : undefined;
    const speed = needsFire && !unit ? 0 : 1;
    const { recipe } = job;
    const timer = { owner, key: workKey(recipe) };
    if (unit) {
      const ms = durationOf(inventory, unit.type, 'burns');
      commands.push({ op: 'start-timer', owner, key: FIRE, ms, verb: STATION_VERB });
    }
    if (begun === recipe) {
      if (work!.speed !== speed) commands.push({ op: 'pace-timer', ...timer, speed });
    } else if (speed) {
      commands.push({
        op: 'start-timer',
        ...timer,
        ms: recipe.durationMs,
        verb: STATION_VERB,
        args: recipe.id,
      });
    }
    // Last, since it makes the reaction run again, which must then find nothing to do.
    if (unit) commands.push({ op: 'remove', id: unit.id, quantity: 1 });
    return commands;
  }

  /** The plan for the end of a timer: that of the recipe with this id, or else the fire's. */
  finish(id: unknown): Command[] {
    const recipe = this.recipes.find((each) => each.id === id);
    const job = recipe && this.jobFor(recipe, stockOf(this.inventory, this.parts.input));
    return [...(job?.exchange ?? []), this.review];
  }

  /** The timer to draw on an item that lies in `part`: the work on an ingredient, and the fire on fuel. */
  timerOn({ type }: Item, part: string): Timer | undefined {
    const { inventory, parts, begun } = this;
    if (part === parts.input && begun?.needs.some(([name]) => isNamedBy(inventory, name, type)))
      return this.timer(workKey(begun));
    return part === parts.fuel && durationOf(inventory, type, 'burns') ? this.timer(FIRE) : undefined;
  }

  private get begun(): KnownRecipe | undefined {
    return this.recipes.find((recipe) => this.timer(workKey(recipe)));
  }

  private timer(key: string): Timer | undefined {
    return this.inventory.timer(this.parts.input, key);
  }

  private nextJob(): Job | undefined {
    const stock = stockOf(this.inventory, this.parts.input);
    for (const recipe of this.recipes) {
      const job = this.jobFor(recipe, stock);
      if (job) return job;
    }
  }

  private jobFor(recipe: KnownRecipe, stock: readonly Item[]): Job | undefined {
    const { inventory, parts } = this;
    const allocation = new Allocation(inventory, recipe, 1).offerAll(stock);
    if (allocation.missing) return;
    const exchange: Command[] = [
      // Halfway through, the station would seem to have room for the next product, and might light fuel for it.
      { op: 'start-timer', owner: parts.input, key: EXCHANGE, ms: 1 },
      ...removals(allocation.spent),
      ...additions(recipe, 1, parts.output),
    ];
    return dryRun(inventory, exchange).ok ? { recipe, allocation, exchange } : undefined;
  }

  /** The first stack that burns. Where fuel and ingredients lie together, it spares what the job needs. */
  private fuelFor({ allocation }: Job): Item | undefined {
    const { inventory } = this;
    return stacksIn(inventory, this.parts.fuel!).find(
      (item) =>
        durationOf(inventory, item.type, 'burns') &&
        item.quantity > allocation.usedOf(item) &&
        isSpendable(inventory, item),
    );
  }
}
