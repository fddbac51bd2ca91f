import { Inventory, type Command, type ContainerSpec } from '../../model/index.js';
import { controllerOf } from '../../player/session.js';
import { owners } from '../inventory-item/inventory-item.js';
import { AMOUNT, COUNT, defined, LIST, oneOf, read, SHAPE } from '../shared/attributes.js';
import { isAtHome } from '../shared/own-document.js';
import { report } from '../shared/report.js';
import { GridController } from '../game-inventory/grid-controller.js';
import { DeclaredChildren } from '../game-inventory/markup/declared-children.js';
import type { ViewHost } from './settings.js';

const DEFAULT_COLUMNS = 6;
const DEFAULT_ROWS = 4;

const groups = new Map<string, Inventory>();
const stale = new Set<Binding>();
let isFlushing = false;
let unnamedContainers = 0;

/** Ties an element to a store and a container, in whatever order its properties arrive. */
export class Binding {
  /**
   * Brings every changed element in step. They go together so that a child which moves from one grid to
   * another leaves before it arrives.
   */
  static flush(isUrgent = false): void {
    // A test runner may have taken its DOM away since this was queued.
    if (isFlushing || typeof document === 'undefined') return;
    const bindings = [...stale].filter(({ host }) => host.hasUpdated);
    stale.clear();
    isFlushing = true;
    try {
      for (const binding of bindings) if (!binding.isOnPage) binding.leavePage();
      const live = bindings.filter(({ isOnPage }) => isOnPage);
      for (const binding of live) binding.bind();
      if (document.readyState === 'loading' && !isUrgent) {
        // The parser may have more children to come, and those with a position must go first.
        for (const binding of live) stale.add(binding);
        document.addEventListener('DOMContentLoaded', Binding.flushSoon, { once: true });
        return;
      }
      for (const { children } of live) children.prune();
      for (const { children } of live) children.place();
    } finally {
      isFlushing = false;
    }
  }

  private static readonly flushSoon = (): void => Binding.flush(true);

  given?: Inventory;
  controller?: GridController;
  private readonly children: DeclaredChildren;
  private shared?: { group: string; inventory: Inventory };
  private ownId?: string;
  /** The size and the other fields that the attributes last asked for, as text to compare. */
  private asked = { size: '', fields: '' };
  private hasMadeContainer = false;

  constructor(private readonly host: ViewHost) {
    this.children = new DeclaredChildren(host, () => this.invalidate());
    owners.set(host, this.children);
  }

  get inventory(): Inventory {
    if (this.given) return this.given;
    const group = this.host.group ?? '';
    // An element that returns to the page brings its group's store back with it.
    const remembered = this.shared?.group === group ? this.shared.inventory : undefined;
    const inventory = groups.get(group) ?? remembered ?? new Inventory();
    groups.set(group, inventory);
    this.shared = { group, inventory };
    return inventory;
  }

  private get isOnPage(): boolean {
    return this.host.isConnected && isAtHome(this.host);
  }

  invalidate(): void {
    if (!stale.has(this)) queueMicrotask(() => stale.has(this) && Binding.flush());
    stale.add(this);
  }

  /** The container that the attributes describe. Absent when the element only shows one that exists. */
  private containerSpec(): ContainerSpec | undefined {
    const { host } = this;
    const shape = read(host, 'shape', SHAPE);
    const isSized = (host.columns ?? host.rows ?? shape ?? null) !== null;
    if (!isSized && (host.container || this.given)) return;
    return defined({
      columns:
        read(host, 'columns', COUNT) ??
        (shape ? Math.max(...shape.map((row) => row.length)) : DEFAULT_COLUMNS),
      rows: read(host, 'rows', COUNT) ?? shape?.length ?? DEFAULT_ROWS,
      shape,
      layout: read(host, 'layout', oneOf('grid', 'slots')),
      fill: read(host, 'fill', oneOf('rows', 'columns')),
      accepts: read(host, 'accepts', LIST),
      equips: host.equips || undefined,
      maxWeight: read(host, 'maxWeight', AMOUNT),
    });
  }

  private bind(): void {
    const { host, inventory, asked } = this;
    if (typeof inventory.watch !== 'function') return report(host, 'inventory must be an Inventory.');
    const spec = this.containerSpec();
    const container =
      host.container ||
      (spec ? (this.ownId ??= `inventory-${++unnamedContainers}`) : (inventory.containers()[0]?.id ?? ''));
    const { columns = 0, rows = 0, ...fields } = spec ?? {};
    this.asked = { size: `${columns}x${rows}`, fields: JSON.stringify(fields) };
    const isRemade = this.hasMadeContainer && asked.fields !== this.asked.fields;
    const isMoved = this.controller?.inventory !== inventory || this.controller.containerId !== container;
    // A board that goes on to another container of its store keeps the item in hand.
    const kept = isMoved && this.controller?.inventory === inventory ? this.controller : undefined;
    if (isMoved || isRemade) this.unbind(true, !kept);

    if (spec && (!this.controller || asked.size !== this.asked.size)) {
      const exists = !!inventory.container(container);
      if (exists && isRemade && !isMoved)
        report(host, 'only its size can change while it holds other items.');
      if (!exists || this.controller) {
        const attempt = (command: Command): boolean => {
          const result = inventory.apply(command, { force: true });
          if (!result.ok) report(host, result.message);
          return result.ok;
        };
        const make = (fields: ContainerSpec): boolean =>
          attempt({ op: 'add-container', container, ...fields, ...defined({ label: host.label }) });
        if (exists) attempt({ op: 'resize-container', container, columns, rows });
        // Like any wrong attribute, a size past the limit leaves a grid that still draws.
        else this.hasMadeContainer = make(spec) || make({ columns: DEFAULT_COLUMNS, rows: DEFAULT_ROWS });
      }
    }
    if (this.controller) return;
    this.controller = kept ?? new GridController(host, inventory, container, this.children);
    this.children.attach(this.controller);
    if (kept) kept.show(container);
    else this.controller.start();
  }

  /** With `takeBack`, the element removes from the store what its own markup put there. */
  private unbind(takeBack: boolean, stops = true): void {
    const { controller } = this;
    if (!controller) return;
    this.controller = undefined;
    if (stops) controller.stop();
    this.children.detach(takeBack);
    if (takeBack && this.hasMadeContainer) {
      // Refused, rightly, while it holds items that came from elsewhere.
      controller.inventory.apply(
        { op: 'remove-container', container: controller.containerId },
        { force: true },
      );
    }
    this.hasMadeContainer = false;
  }

  /** A named container stays as it is, for the next element that shows it. */
  private leavePage(): void {
    const left = this.controller?.inventory;
    this.unbind(!this.host.container);
    for (const [group, inventory] of groups) {
      if (inventory === left && !controllerOf(left).panels.size) groups.delete(group);
    }
  }
}
