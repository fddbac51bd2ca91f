import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';

const SET_BY_REACT = ['children', 'className', 'style'];

// React 18 warns of a layout effect on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Under jsdom and happy-dom, test runners load the server build of @lit/react, which sets no props and adds
 * no listeners. This hook detects that from a leftover `defer-hydration`, and then does both itself.
 * @internal
 */
export function usePropsInNode(
  ref: RefObject<HTMLElement | null>,
  props: Record<string, unknown>,
  events: Record<string, string>,
): void {
  const written = useRef<string[] | undefined>(undefined);
  useCommitEffect(() => {
    const element = ref.current;
    if (!element || !(written.current || element.hasAttribute('defer-hydration'))) return;
    const names = Object.keys(props).filter((name) => name in element && !SET_BY_REACT.includes(name));
    for (const name of new Set([...(written.current ?? []), ...names])) {
      Reflect.set(element, name, props[name]);
      // A native property such as `id` would turn `undefined` into text.
      if (props[name] === undefined && name in HTMLElement.prototype) element.removeAttribute(name);
    }
    written.current = names;
    element.removeAttribute('defer-hydration');

    const listeners = Object.entries(events).flatMap(([prop, type]) =>
      props[prop] ? { type, listener: props[prop] as EventListener } : [],
    );
    for (const { type, listener } of listeners) element.addEventListener(type, listener);
    return () => listeners.forEach(({ type, listener }) => element.removeEventListener(type, listener));
  });
}
