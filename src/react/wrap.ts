import { createComponent } from '@lit/react';
import * as React from 'react';
import type { InventoryEventMap } from '../elements/index.js';
import type { CamelCaseListeners, Override } from '../frameworks/spelling.js';
import type { Tags } from '../frameworks/tags.js';
import { usePropsInNode } from './use-props-in-node.js';

type Props<Tag extends keyof Tags> = Override<
  React.HTMLAttributes<Tags[Tag]['element']>,
  Tags[Tag]['properties'] & CamelCaseListeners<Tag>
>;

export type Wrapper<Tag extends keyof Tags> = React.ForwardRefExoticComponent<
  Props<Tag> & React.RefAttributes<Tags[Tag]['element']>
>;

/** @internal */
export function wrap<Tag extends keyof Tags>(
  tagName: Tag,
  elementClass: new () => Tags[Tag]['element'],
  events: Record<keyof CamelCaseListeners<Tag>, keyof InventoryEventMap>,
): Wrapper<Tag> {
  // Makes Lit finalize the class. Registration does that normally, but another copy of the kit may own the
  // tag.
  void (elementClass as unknown as { observedAttributes: unknown }).observedAttributes;
  const Element: React.ElementType = createComponent<HTMLElement>({
    react: React,
    tagName,
    elementClass,
    events,
  });
  const Deferred = React.forwardRef((props, outerRef) => {
    const ref = React.useRef<HTMLElement>(null);
    usePropsInNode(ref, props, events);
    React.useImperativeHandle(outerRef, () => ref.current, []);
    // Server HTML has none of the props, so `defer-hydration` holds the element back until they are set.
    return React.createElement(Element, {
      ...props,
      ref,
      'defer-hydration': '',
      suppressHydrationWarning: true,
    });
  });
  Deferred.displayName = tagName;
  return Deferred as Wrapper<Tag>;
}

/**
 * The events that every view element fires, by the names of their props.
 * @internal
 */
export const VIEW_EVENTS = {
  onInventoryCommand: 'inventory-command',
  onInventoryAsk: 'inventory-ask',
  onInventoryAction: 'inventory-action',
  onInventoryChange: 'inventory-change',
  onInventoryReject: 'inventory-reject',
  onInventorySelect: 'inventory-select',
  onInventoryUse: 'inventory-use',
  onInventoryEquip: 'inventory-equip',
  onInventoryToggle: 'inventory-toggle',
  onInventoryDrop: 'inventory-drop',
  onInventoryOpen: 'inventory-open',
  onInventoryCarry: 'inventory-carry',
  onInventoryAim: 'inventory-aim',
  onInventoryMark: 'inventory-mark',
  onInventoryDevice: 'inventory-device',
  onInventoryAnnounce: 'inventory-announce',
} as const;
