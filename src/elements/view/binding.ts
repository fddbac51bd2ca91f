import { Inventory, type Command, type ContainerSpec } from '../../model/index.js';
import { controllerOf } from '../../player/session.js';
import { defined } from '../shared/attributes.js';
import { isAtHome } from '../shared/own-document.js';
import { report } from '../shared/report.js';
import { readSettings } from './settings-table.js';
import { CONTAINER_SETTINGS, type ViewHost } from './settings.js';
import type { ViewController } from './view-controller.js';

const DEFAULT_COLUMNS = 6;
const DEFAULT_ROWS = 4;

const groups = new Map<string, Inventory>();
const stale = new Set<Binding>();
let isFlushing = false;
let unnamedContainers = 0;

/** The items that are declared in an element's markup, for a view that takes any. */
export interface DeclaredItems<Controller> {
  attach(controller: Controller): void;
  detach(removesItems: boolean): void;
  /** Removes the items whose elements have gone. */
  prune(): void;
  /** Adds the items of new elements, and updates the rest. */
  place(): void;
}

/** Ties an element to a store and a container, in whatever order its properties arrive. */
export class Binding<Controller extends ViewController = ViewController> {
  /**
   * Rebinds every element that has changed. They go together, so that a child which moves between two elements
   * is removed from the first before it is added to the second.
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
      for (const { children } of live) children?.prune();
      for (const { children } of live) children?.place();
    } finally {
      isFlushing = false;
    }
  }

  private static readonly flushSoon = (): void => Binding.flush(true);

  /** The store that the page has set, if any. */
  givenInventory?: Inventory;
  controller?: Controller;
  private lastGroup?: { group: string; inventory: Inventory };
  private generatedId?: string;
  /** The size and the other fields of the last container spec, as texts that can be compared. */
  private lastSpec = { size: '', fields: '' };
  private hasMadeContainer = false;

  constructor(
    private readonly host: ViewHost,
    private readonly createController: (inventory: Inventory, containerId: string) => Controller,
    private readonly children?: DeclaredItems<Controller>,
    private readonly settings: typeof CONTAINER_SETTINGS = CONTAINER_SETTINGS,
  ) {}

  get inventory(): Inventory {
    if (this.givenInventory) return this.givenInventory;
    const group = this.host.group ?? '';
    // An element that returns to the page brings its group's store back with it.
    const remembered = this.lastGroup?.group === group ? this.lastGroup.inventory : undefined;
    const inventory = groups.get(group) ?? remembered ?? new Inventory();
    groups.set(group, inventory);
    this.lastGroup = { group, inventory };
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
    const hasSize = (host.columns ?? host.rows ?? null) !== null;
    const onlyShows = !hasSize && (host.container || this.givenInventory);
    // The other attributes go unchecked on an element that has no use for them.
    if (onlyShows && !readSettings(host, { shape: CONTAINER_SETTINGS.shape }).shape) return;
    const { container, group, columns, rows, equips, ...fields } = readSettings(host, this.settings);
    const { shape, layout } = fields;
    const size = layout !== 'list' && {
      columns: columns ?? (shape ? Math.max(...shape.map((row) => row.length)) : DEFAULT_COLUMNS),
      rows: rows ?? shape?.length ?? DEFAULT_ROWS,
    };
    return defined({ ...fields, ...size, equips: equips || undefined });
  }

  private bind(): void {
    const { host, inventory, lastSpec: before } = this;
    if (typeof inventory.watch !== 'function') return report(host, 'inventory must be an Inventory.');
    const spec = this.containerSpec();
    const container =
      host.container ||
      (spec
        ? (this.generatedId ??= `inventory-${++unnamedContainers}`)
        : (inventory.containers()[0]?.id ?? ''));
    const { columns = 0, rows = 0, ...fields } = spec ?? {};
    this.lastSpec = { size: `${columns}x${rows}`, fields: JSON.stringify(fields) };
    const needsRemaking = this.hasMadeContainer && before.fields !== this.lastSpec.fields;
    const isRetargeted =
      this.controller?.inventory !== inventory || this.controller.containerId !== container;
    // The controller is kept for another container of the same store, so that a carried item stays in hand.
    const kept = isRetargeted && this.controller?.inventory === inventory ? this.controller : undefined;
    if (isRetargeted || needsRemaking) this.unbind(true, !kept);

    if (spec && (!this.controller || before.size !== this.lastSpec.size)) {
      const exists = !!inventory.container(container);
      if (exists && needsRemaking && !isRetargeted)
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
    this.controller = kept ?? this.createController(inventory, container);
    this.children?.attach(this.controller);
    if (kept) kept.show(container);
    else this.controller.start();
  }

  /** With `removesOwn`, the items and the container that the element's markup created leave the store. */
  private unbind(removesOwn: boolean, stopsController = true): void {
    const { controller } = this;
    if (!controller) return;
    this.controller = undefined;
    if (stopsController) controller.stop();
    this.children?.detach(removesOwn);
    if (removesOwn && this.hasMadeContainer) {
      // The store refuses this while the container holds items from elsewhere, so none is lost.
      controller.inventory.apply(
        { op: 'remove-container', container: controller.containerId },
        { force: true },
      );
    }
    this.hasMadeContainer = false;
  }

  /** A named container stays as it is, for the next element that shows it. */
  private leavePage(): void {
    const previous = this.controller?.inventory;
    this.unbind(!this.host.container);
    for (const [group, inventory] of groups) {
      if (inventory === previous && !controllerOf(previous).panels.size) groups.delete(group);
    }
  }
}
