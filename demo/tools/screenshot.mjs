// Writes docs/screenshot.png: the loadout, with a tooltip that compares two guns. Run it with `npm run screenshot`.
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../test/support/browser.mjs';

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800, deviceScaleFactor: 1.25 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(new URL('../loadout.html', import.meta.url).href, { waitUntil: 'networkidle0' });
  await page.hover('[container=crate] >>> [item-id=rifle]');
  await page.waitForSelector('[container=crate] >>> [part=tooltip]');
  await page.screenshot({ path: fileURLToPath(new URL('../../docs/screenshot.png', import.meta.url)) });
} finally {
  await browser.close();
}
