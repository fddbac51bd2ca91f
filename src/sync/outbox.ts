import type { Inventory } from '../model/index.js';
import type { ClientScope, ScopeRows } from './client-scope.js';
import type { OlderClient } from './older-client.js';
import type { CommandRefusal, TimerUpdate, Update, Use } from './protocol.js';
import type { ReadonlyContainers } from './readonly-containers.js';
import { SentTimers } from './sent-timers.js';

/** Copies the lists that are not empty. It runs for every player on every change, where spreads are too slow. */
function addLists(
  fields: Record<string, unknown>,
  lists: Record<string, readonly unknown[] | undefined>,
): void {
  for (const name of Object.keys(lists)) if (lists[name]?.length) fields[name] = lists[name];
}

/** What the next update to one mirror must say. */
export class Outbox {
  readonly newTypes = new Set<string>();
  readonly staleTimers = new Set<string>();
  readonly refused: CommandRefusal[] = [];
  used: Use[] = [];
  /** Set when an update is due even if nothing has changed. */
  wantsAnswer = false;
  /** Set for a mirror of protocol 1. */
  older?: OlderClient;
  hasNewReadonly = false;
  private doing: Update['doing'];
  private hasNewDoing = false;
  private readonly timers: SentTimers;

  constructor(
    private readonly inventory: Inventory,
    private readonly scope: ClientScope,
    private readonly readonly: ReadonlyContainers,
  ) {
    this.timers = new SentTimers(inventory);
  }

  get isDoing(): boolean {
    return typeof this.doing === 'object';
  }

  setDoing(doing: Update['doing']): void {
    this.doing = doing;
    this.hasNewDoing = true;
  }

  /** For a command that was rolled back. */
  forgetUses(seq: number): void {
    this.used = this.used.filter((use) => use.seq !== seq);
  }

  markClockStale(onlyIfShown: boolean): void {
    if (!this.older && (!onlyIfShown || this.timers.exist || this.isDoing)) this.wantsAnswer = true;
  }

  /**
   * Empties the outbox into the fields of an update, or returns undefined if there is nothing to say. With
   * `snapshot`, the fields describe all that the player sees.
   */
  take(snapshot?: Pick<Update, 'types' | 'refused'>): Partial<Update> | undefined {
    const { inventory, scope, readonly, older, wantsAnswer } = this;
    const newTypes = Array.from(this.newTypes, (id) => inventory.type(id)!);
    // A bag in `containers` gets its size from its type, so a new type may have resized it.
    if (newTypes.length) scope.markListedStale();
    const [refused, used] = [this.refused.splice(0), this.used.splice(0)];
    const types = snapshot ? snapshot.types : newTypes;
    const rows = scope.takeRows(!!snapshot);
    const fields: Partial<Update> = {};
    addLists(fields, { refused: snapshot?.refused ?? refused });
    if (older) addLists(fields, older.translateRows({ types, ...rows }, !!snapshot));
    else {
      const { containers, items, removed } = rows;
      addLists(fields, {
        types,
        containers,
        items,
        removed,
        used,
        timers: this.takeTimers(rows, !!snapshot),
      });
    }
    // An empty catalog must be told apart from one that is left out.
    if (snapshot?.types) fields.types ??= [];
    if (!older && (snapshot ? readonly.ids.size : this.hasNewReadonly)) fields.readonly = [...readonly.ids];
    if (!older && (snapshot ? this.isDoing : this.hasNewDoing)) fields.doing = this.doing;
    this.newTypes.clear();
    this.staleTimers.clear();
    this.wantsAnswer = this.hasNewReadonly = this.hasNewDoing = false;
    return snapshot || wantsAnswer || Object.keys(fields).length ? fields : undefined;
  }

  /** The changed timers of the rows that the mirror has, and all timers of those that it gets now. */
  private takeTimers({ containers, items, removed }: ScopeRows, isSnapshot: boolean): TimerUpdate[] {
    const { timers, scope, staleTimers } = this;
    timers.forget(isSnapshot ? undefined : removed);
    for (const { id } of [...containers, ...items]) staleTimers.add(id);
    return [...staleTimers].flatMap((owner) => (scope.wasSent(owner) ? timers.takeChanges(owner) : []));
  }
}
