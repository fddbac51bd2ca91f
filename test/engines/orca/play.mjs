// Plays the scenes with Orca, prints what it says, and checks it.
// usage: [SCENE=text] node test/engines/orca/play.mjs [chromium] [firefox]
import { openReader } from './reader.mjs';
import { LIST_SCENES, SCENES } from './scenes.mjs';

const PAGE = new URL('page.html', import.meta.url).href;

/** What is wrong with the speech after a key. */
function faultsOf(key, { said, cutOff }, patterns) {
  const faults = cutOff.map((words) => `"${words}" is cut off`);
  const speech = said.join('\n');
  for (const pattern of patterns) if (!pattern.test(speech)) faults.push(`${pattern} is not said`);
  const sentences = said.flatMap((words) => words.split(/\.(?:\s+|$)/)).filter(Boolean);
  const repeated = sentences.filter((sentence, index) => sentences.indexOf(sentence) < index);
  faults.push(...repeated.map((sentence) => `"${sentence}" is said twice`));
  const isExpected = (words) => patterns.some((pattern) => pattern.test(words));
  if (/Browse mode/.test(speech) && !isExpected('Browse mode')) faults.push('Orca has left focus mode');
  if (/Actions|\bmenu\b/.test(speech) && key !== 'm') faults.push('a menu that nobody asked for');
  return faults;
}

async function storeFaults(page, [id, fields]) {
  const item = await page.evaluate((id) => document.querySelector('game-inventory').inventory.item(id), id);
  return Object.entries(fields)
    .filter(([name, value]) => item?.[name] !== value)
    .map(([name, value]) => `${id}.${name} is ${item?.[name]}, not ${value}`);
}

const total = { passed: 0, failed: 0 };
const scenes = Object.entries({ ...SCENES, ...LIST_SCENES }).filter(([title]) =>
  title.includes(process.env.SCENE ?? ''),
);
for (const browser of process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'firefox']) {
  const reader = await openReader(browser);
  try {
    for (const [title, steps] of scenes) {
      console.log(`\n== ${browser}: ${title}`);
      await reader.goto(title in LIST_SCENES ? `${PAGE}?list` : PAGE, '#start');
      for (const [key, ...wanted] of steps) {
        const heard = await reader.press(key);
        const patterns = wanted.filter((each) => each instanceof RegExp);
        const faults = faultsOf(key, heard, patterns);
        for (const { is } of wanted) if (is) faults.push(...(await storeFaults(reader.page, is)));
        console.log(`${faults.length ? 'FAIL' : 'ok  '} ${key.padEnd(9)} ${heard.said.join(' | ')}`);
        for (const fault of faults) console.log(`${' '.repeat(15)}^ ${fault}`);
        total[faults.length ? 'failed' : 'passed']++;
      }
    }
  } finally {
    await reader.close();
  }
}
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);
