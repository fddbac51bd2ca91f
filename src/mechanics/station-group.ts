// All the stations of one store. They share one reaction, rule and verb, so a command costs the same with one
// station as with a thousand.
import type { Change, Command, Inventory, Item, Rule } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { enclosing } from './places.js';
import { repairAfterRestoring } from './repairs.js';
import { EXCHANGE, type Station, STATION_VERB } from './station.js';

export class StationGroup {
  readonly byInput = new Map<string, Station>();
  private readonly byPart = new Map<string, Set<Station>>();
  private disconnect?: () => void;

  constructor(private readonly inventory: Inventory) {}

  /** Returns its cleanup. */
  add(station: Station): () => void {
    const { byInput, byPart } = this;
    const { input, output, fuel = input } = station.parts;
    const parts = [input, output, fuel];
    byInput.set(input, station);
    for (const id of parts) byPart.set(id, (byPart.get(id) ?? new Set<Station>()).add(station));
    if (this.disconnect) this.inventory.rulesChanged();
    else this.disconnect = this.connect();
    return () => {
      if (byInput.get(input) !== station) return;
      byInput.delete(input);
      for (const id of parts) if (byPart.get(id)?.delete(station) && !byPart.get(id)!.size) byPart.delete(id);
      if (byInput.size) return this.inventory.rulesChanged();
      this.disconnect!();
      this.disconnect = undefined;
    };
  }

  private connect(): () => void {
    const { inventory, byInput } = this;
    const stations = ({ command, changes }: { command: Command; changes: readonly Change[] }) => {
      const reviewed = command.op === 'stop-timer' && command.key === EXCHANGE && byInput.get(command.owner);
      const commands = adjust(reviewed ? [reviewed] : this.touchedBy(changes));
      return commands.length ? commands : undefined;
    };
    return combineCleanups(
      inventory.defineVerb(STATION_VERB, {
        when: ({ timer, id, container }) => timer && byInput.has((id ?? container)!),
        plan: ({ id, container, args }) => byInput.get((id ?? container)!)!.finish(args),
      }),
      inventory.addReaction(stations),
      inventory.addRule(this.keepOutputs),
      inventory.addProgress((item) => {
        for (const station of this.byPart.get(item.container) ?? []) {
          const timer = station.timerOn(item, item.container);
          if (timer) return { ...timer, style: 'bar' };
        }
      }),
      repairAfterRestoring(inventory, (changes) =>
        adjust(changes ? this.touchedBy(changes) : [...byInput.values()]),
      ),
    );
  }

  private touchedBy(changes: readonly Change[]): Station[] {
    const touched = new Set<Station>();
    for (const change of changes) {
      const { before, after } = change;
      // A station's part may itself be a bag, so the item's own id counts too.
      const places = change.kind === 'container' ? [change.id] : [after?.id ?? before!.id, before?.container];
      for (const place of places)
        for (const id of enclosing(this.inventory, place))
          for (const station of this.byPart.get(id) ?? [])
            if (id !== station.parts.fuel || !losesOnlyFuel(station, change)) touched.add(station);
    }
    return [...touched];
  }

  /** The station in whose output an item lies. */
  private makerOf(item: Item | undefined): Station | undefined {
    for (const id of enclosing(this.inventory, item?.container))
      for (const station of this.byPart.get(id) ?? []) if (station.parts.output === id) return station;
  }

  /** Refuses whatever brings units into an output. Players may still take from it, and rearrange it. */
  private readonly keepOutputs: Rule = ({ changes }) => {
    const gains = new Map<Station, Map<string, number>>();
    function count(station: Station | undefined, item: Item | undefined, sign: number): void {
      if (!station) return;
      const units = gains.get(station) ?? new Map<string, number>();
      gains.set(station, units.set(item!.type, (units.get(item!.type) ?? 0) + sign * item!.quantity));
    }
    for (const { before, after } of changes) {
      const [from, to] = [this.makerOf(before), this.makerOf(after)];
      if (to && before && from !== to) return to.translate('outputOnly');
      count(from, before, -1);
      count(to, after, 1);
    }
    for (const [station, units] of gains)
      if ([...units.values()].some((gain) => gain > 0)) return station.translate('outputOnly');
  };
}

/**
 * A station has nothing to do when its spare fuel dwindles. If it looked again, stations that share their fuel would
 * light one another, each a reaction deeper than the last.
 */
function losesOnlyFuel({ parts }: Station, { before, after }: Change): boolean {
  if (!before || before.container !== parts.fuel || parts.fuel === parts.input) return false;
  return !after || (after.container === before.container && after.quantity < before.quantity);
}

/** Stations may share their fuel, so all but the first decide again once the one before them has acted. */
function adjust(stations: readonly Station[]): Command[] {
  const commands: Command[] = [];
  for (const station of stations) {
    const own = station.adjustments();
    if (own.length) commands.push(...(commands.length ? [station.review] : own));
  }
  return commands;
}
