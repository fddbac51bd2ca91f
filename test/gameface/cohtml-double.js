// An `engine` as Coherent's guide and cohtml.js 2.0.3 describe it. It shares no code with the kit's stand-in,
// and where the sources differ it takes the reading that is harder on the kit. The page tests use its text.

/** As cohtml.js is in a plain browser: it binds nothing and translates nothing. */
export function browserEngine(whenReady = Promise.resolve()) {
  const handlers = {};
  const mocks = {};
  return {
    isAttached: false,
    whenReady,
    on(name, code, context = this) {
      const handler = { code, context };
      (handlers[name] ??= new Set()).add(handler);
      return { clear: () => handlers[name].delete(handler) };
    },
    trigger(name, ...values) {
      if (!handlers[name]?.size) setTimeout(() => mocks[name]?.(...values), 16);
      for (const { code, context } of [...(handlers[name] ?? [])]) code.apply(context, values);
    },
    mock: (name, code) => (mocks[name] = code),
    createJSModel: (name, model) => (globalThis[name] = model),
    updateWholeModel() {},
    synchronizeModels() {},
  };
}

/** As it is in a view. `init` waits for a marked model, and `update` runs whether it has changed or not. */
export function viewEngine(whenReady) {
  const marked = new Set();
  const attributes = [];
  const conditions = [];
  const evaluate = (expression) => new Function(`return ${expression.replace(/{{|}}/g, '')}`)();
  const rootOf = (expression) => globalThis[/{{(\w+)/.exec(expression)[1]];

  function runConditions() {
    for (const shown of document.querySelectorAll('[data-bind-if]')) {
      if (conditions.some((each) => each.shown === shown)) continue;
      const anchor = shown.parentNode.insertBefore(document.createComment(''), shown);
      conditions.push({ shown, anchor, template: shown.cloneNode(true) });
    }
    for (const each of conditions) {
      if (!evaluate(each.template.getAttribute('data-bind-if'))) {
        each.shown?.remove();
        each.shown = undefined;
      } else each.shown ??= each.anchor.parentNode.insertBefore(each.template.cloneNode(true), each.anchor);
    }
  }

  return {
    ...browserEngine(whenReady),
    isAttached: true,
    translate: (key) => key,
    updateWholeModel: (model) => marked.add(model),
    registerBindingAttribute: (name, Handler) => attributes.push([`data-bind-${name}`, Handler, new Map()]),
    synchronizeModels() {
      const models = [...marked];
      marked.clear();
      runConditions();
      for (const [attribute, Handler, bound] of attributes) {
        for (const element of document.querySelectorAll(`[${attribute}]`)) {
          const expression = element.getAttribute(attribute);
          if (!bound.has(element)) {
            if (!models.includes(rootOf(expression))) continue;
            bound.set(element, new Handler());
            bound.get(element).init?.(element, evaluate(expression));
          }
          bound.get(element).update?.(element, evaluate(expression));
        }
        for (const [element, handler] of bound) {
          if (element.isConnected) continue;
          bound.delete(element);
          handler.deinit?.(element);
        }
      }
    },
  };
}
