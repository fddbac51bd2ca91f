// Shows a scene's page with its own styles and scripts: `index.html?market`. A link to the scene's folder would
// not do, because a web server answers that with the scene itself.
(() => {
  const scene = location.search.slice(1);
  const folder = new URL(`../scenes/${encodeURIComponent(scene)}/`, location.href).href;
  const main = document.querySelector('main');

  function add(tag, textContent) {
    return main.appendChild(Object.assign(document.createElement(tag), { textContent }));
  }

  async function showFile(url) {
    const name = url.slice(folder.length);
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The scene "${scene}" has no ${name}.`);
    const text = await response.text();
    add('h2', name);
    // Focusable, so that the keys can scroll long lines.
    add('pre', text).tabIndex = 0;
    return text;
  }

  async function showScene() {
    const page = new DOMParser().parseFromString(await showFile(`${folder}index.html`), 'text/html');
    main.querySelector('h1').textContent = `demo/scenes/${scene}`;
    for (const tag of page.querySelectorAll('link[rel=stylesheet], script[src]')) {
      const url = new URL(tag.getAttribute('src') ?? tag.getAttribute('href'), folder).href;
      if (url.startsWith(folder)) await showFile(url);
    }
  }

  // A page opened from disk may not read files, but there the browser lists the folder.
  if (location.protocol === 'file:') location.replace(folder);
  else showScene().catch((error) => add('p', error.message));
})();
