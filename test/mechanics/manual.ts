import { grid, mount } from '../support/player.js';

export { listed } from '../support/store.js';

let runs = 0;

/** Runs a section's example afresh, as it is printed, and returns its top-level names. */
export const example = (page: string, section: string) =>
  import(`/manual.js?path=docs/${page}.md&section=${encodeURIComponent(section)}&run=${runs++}`);

/** Shows containers, given as `'id attributes'`. The result has each grid under its id. */
export async function show(inventory, ...containers: string[]): Promise<any> {
  const specs = containers.map((each) => each.split(' '));
  const scene = await mount(
    specs.map(([id, ...attributes]) => grid(id, attributes.join(' '))).join(''),
    inventory,
  );
  return { ...scene, ...Object.fromEntries(specs.map(([id], index) => [id, scene.grids[index]])) };
}
