import { click, clickOn, menuEntry, parts, rectOf, type Spot, until, words } from '../support/player.js';

/** Waits until a part that is drawn reads so. */
export const reads = (name: string, text: string) =>
  until(
    () => parts(name).some((each) => rectOf(each).width > 0 && words(each).includes(text)),
    `no ${name} reads "${text}"`,
  );

/** Opens an item's menu, picks a verb, and returns the words of its entry. */
export async function choose(spot: Spot, verb: string): Promise<string> {
  await click(spot);
  await until(() => menuEntry(verb), `the menu has no ${verb}`);
  const label = words(menuEntry(verb));
  await clickOn(menuEntry(verb));
  return label;
}
