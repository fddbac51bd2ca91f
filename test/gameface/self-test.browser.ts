// The self-test page is for Gameface, but it must raise no false alarm anywhere. Needs `npm run build` first.
import { expect, fixture, waitUntil } from '@open-wc/testing';
import { isProfile } from '../support/player.js';

const textOf = async (url) => (await fetch(url)).text();

describe('the self-test page', () => {
  for (const [where, script] of [
    ['in the plain browser', ''],
    ['under the profile', '<script src="/test/support/gameface-profile.js"></script>'],
  ]) {
    it(`passes ${where}`, async function () {
      // The frame has a window of its own, so this run would only repeat Chromium's.
      if (isProfile) this.skip();
      this.timeout(60_000);
      const frame = await fixture<HTMLIFrameElement>('<iframe style="width:1150px;height:750px"></iframe>');
      frame.srcdoc = (await textOf('/demo/gameface/self-test.html'))
        .replace(
          '<head>',
          `<head><base href="/demo/gameface/"><script>console.log = () => {}</script>${script}`,
        )
        .replace('<script src="cohtml.js"></script>', '')
        // Chromium fetches these ahead, without regard to the base.
        .replace(/(src|href)="(?!\/)/g, '$1="/demo/gameface/');
      const textsOf = (selector) =>
        [...frame.contentDocument.querySelectorAll(selector)].map(({ textContent }) => textContent);
      await waitUntil(() => /passed/.test(textsOf('#summary')[0]), 'no summary', { timeout: 50_000 });
      expect(textsOf('.fail + .claim')).to.eql([]);
      expect(textsOf('#summary')).to.eql(['44 passed, 0 failed']);
      expect('realBrowser' in frame.contentWindow).to.equal(!!script);
    });
  }
});
