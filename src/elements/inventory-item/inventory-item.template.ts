import { html, nothing, type TemplateResult } from 'lit';
import type { Shape } from '../../model/index.js';
import { format } from '../../i18n/format.js';
import { durabilityOf } from '../../i18n/item-facts.js';
import { text } from '../../i18n/strings.js';
import { artStyle } from '../shared/art.js';
import { cellSpan } from '../shared/cell-lengths.js';
import { useContentStyles } from '../shared/content-styles.js';
import { isRectangle, longestRun, outline, wash } from '../shared/outline.js';
import { edgeColor, tierOf } from '../shared/rarity.js';
import { styled } from '../shared/styled.js';
import type { ItemView, Look } from './look.js';
import type { Parts } from './parts.js';
import { progressStyles } from './progress/progress.styles.js';
import { sockets } from './sockets.js';

/** About how many letters fit a cell. Only longer names are clipped, since a clip costs paint time. */
const LETTERS_PER_CELL = 4;

/** @internal */
export const ITEM_PARTS =
  'frame,cell,bridge,art,name,content,quantity,badge,pips,durability,handle,socket,' +
  'progress,sweep,bar,sweep-shade,time-left,bar-fill';

const hasOwnContent = (view: ItemView): boolean =>
  !!view.firstChild && (!!view.firstElementChild || !!view.textContent?.trim());

function upperBadges({ item, type, states }: Look, parts: Parts): unknown[] {
  const tier = tierOf(type.rarity);
  const badge = states.includes('pending')
    ? '...'
    : states.includes('marked')
      ? '+'
      : item.equipped && text('equippedBadge');
  return [
    tier && parts.box('pips', 'pips', `width:${tier * 0.5 - 0.15}em`),
    badge && parts.label('badge', badge),
  ];
}

function lowerBadges({ item, type }: Look, parts: Parts, bar?: HTMLElement): unknown[] {
  const durability = durabilityOf(item);
  const isCounted = item.quantity !== 1 || (type.kind === 'consumable' && type.maxStack > 1);
  const raised = durability ? ' over-two-bars' : ' over-bar';
  return [
    isCounted && parts.label('quantity', format.count(item.quantity), `quantity${bar ? raised : ''}`),
    durability && parts.bar(durability),
    bar,
  ];
}

/** Drops absent nodes. Most items have only one, which is returned without a list. */
function compact(nodes: unknown[]): unknown {
  const shown = nodes.filter(Boolean);
  return shown.length > 1 ? shown : (shown[0] ?? nothing);
}

const deck = (nodes: unknown[], shape: Shape, top: number): TemplateResult =>
  html`<div class="deck" ${styled(longestRun(shape, top))}>${compact(nodes)}</div>`;

/**
 * A box that covers exactly the item's cells, whatever the frame's margin, for nodes that are placed by
 * cell.
 */
const plate = (nodes: unknown[], { columns, rows }: Shape): TemplateResult =>
  html`<div class="plate" ${styled(cellSpan(columns, rows))}>${compact(nodes)}</div>`;

function styleFrame(frame: HTMLElement, look: Look, hasArt: boolean): void {
  const { type, edge, shape, states } = look;
  // A carried item with art has no frame, which would hide the drop preview.
  const isBare = states === 'carried' && hasArt;
  const isTinted = edge && !isBare && !/target|marked/.test(states);
  // A class for each built-in rarity lets the browser compute that style once.
  const tier = isTinted && tierOf(type.rarity);
  const tint = isBare ? 'bare' : isTinted ? `tinted tier-${tier}` : '';
  const className = `frame ${isRectangle(shape) ? 'box' : 'shaped'} ${tint} ${states}`;
  if (frame.className !== className) frame.className = className;
  if (isTinted && !tier) frame.style.setProperty('--edge', edgeColor(edge));
  else if (frame.hasAttribute('style')) frame.style.removeProperty('--edge');
}

/**
 * Sets the host attributes of a view that a grid created. `face` is its part name if it has only one part.
 */
function setHostAttributes(view: ItemView, hasSeveral: boolean, hasContent: boolean, face: string): void {
  // CSS containment pays off only with several parts. It is off for custom content, which may overflow.
  view.toggleAttribute('data-apart', hasSeveral && !hasContent);
  // The browser keeps a map of exported parts for each view, so a view with one part exports only that.
  let exported = hasSeveral || hasContent ? ITEM_PARTS : `frame,${face}`;
  // In Chromium 103, ::part() misses an element with `exportparts` unless that lists its own names too.
  if (typeof view.showPopover !== 'function')
    exported += ` ${view.getAttribute('part') ?? ''}`.trimEnd().replace(/\s+/g, ',');
  if (view.getAttribute('exportparts') !== exported) view.setAttribute('exportparts', exported);
}

/** Styles a view's frame, and returns the content to render inside it. */
export function drawItem(view: ItemView, look: Look, parts: Parts, custom: unknown): unknown {
  const { type, shape, states } = look;
  const isCustom = custom !== undefined && custom !== null;
  const style = !isCustom && artStyle(type.image, view.redraw, shape, look.rotation);
  const picture = style && parts.box('art', 'art', style);
  const hasContent = isCustom || hasOwnContent(view);
  const isLong = type.name.length > shape.columns * LETTERS_PER_CELL;
  const isAboveSockets = !!look.sockets && isRectangle(shape);
  const indicators = look.progress?.indicatorsFor(view) ?? [];
  const [sweep, bar] = ['sweep', 'bar'].map((style) =>
    indicators.find((each) => each.style === style)?.fit(shape, !!durabilityOf(look.item)),
  );
  const face = [
    (hasContent || !view.isDrawn) &&
      html`<div part="content" class=${hasContent ? 'content' : 'no-content'}>
        ${isCustom ? custom : html`<slot @slotchange=${view.redraw}></slot>`}
      </div>`,
    !picture &&
      !hasContent &&
      parts.label(
        'name',
        type.name,
        `${isLong ? 'long' : ''}${isAboveSockets ? ' above' : ''}${sweep ? ' faint' : ''}`,
      ),
  ];
  const head = upperBadges(look, parts);
  const gems = look.sockets && sockets(look, view.redraw, !!picture || hasContent);
  const foot = lowerBadges(look, parts, bar);
  const handle = states.includes('resizable') && parts.box('handle');
  const inside = compact(
    isRectangle(shape)
      ? [picture, gems, ...face, sweep, ...head, ...foot, handle]
      : [
          plate(
            [
              outline(shape, look.edge || states.includes('marked') ? wash() : nothing),
              picture,
              gems,
              sweep,
              deck([...face, ...head], shape, 0),
              deck(foot, shape, shape.rows - 1),
              handle,
            ],
            shape,
          ),
        ],
  );
  const moreStyles =
    (indicators.length ? progressStyles.cssText : '') + ((isCustom && look.contentStyles) || '');
  useContentStyles(view.shadowRoot as ShadowRoot, moreStyles || undefined);
  styleFrame(view.renderRoot as HTMLElement, look, !!picture);
  const hasSeveral = Array.isArray(inside) || !!gems || !isRectangle(shape);
  if (view.isDrawn) setHostAttributes(view, hasSeveral, hasContent, picture ? 'art' : 'name');
  return inside;
}
