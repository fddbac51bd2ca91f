/* global Files, Playground, sampleAtlas, sampleSheets */
(() => {
  const PROBLEMS_AT_ONCE = 200;
  const NAMES_IN_A_NOTE = 12;
  const OUR_FIELDS = (
    'extends name kind description image size shape maxStack weight tags rarity stats rotatable locked ' +
    'resizable keepEmpty container'
  ).split(' ');

  const byId = (id) => document.getElementById(id);
  const on = (id, type, listener) => byId(id).addEventListener(type, listener);
  const playground = new Playground(byId('palette'), byId('bag'));
  let files = new Files();
  let isSample = false;
  let unlisted = [];
  let page = 0;

  const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

  const listed = (names) =>
    names.slice(0, NAMES_IN_A_NOTE).join(', ') +
    (names.length > NAMES_IN_A_NOTE ? ` and ${names.length - NAMES_IN_A_NOTE} more` : '');

  function element(tag, ...children) {
    const node = document.createElement(tag);
    node.append(...children);
    return node;
  }

  function offer(link, content, type) {
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([content], { type }));
  }

  function options() {
    const pairs = byId('fields')
      .value.split(/[,;]/)
      .map((pair) => pair.split(/[=:]/).map((part) => part.replace(/^[\s"'{]+|[\s"'}]+$/g, '')));
    const fields = Object.fromEntries(pairs.filter(([heading, field]) => heading && field));
    return { fields, decimal: byId('decimal').value || undefined };
  }

  function showFiles(problems) {
    const faulty = new Set(problems.map(({ file }) => file));
    const slots = {
      sheet: files.sheet ? [files.sheet.name] : [],
      atlas: [...files.atlases.keys()],
      images: [...files.images.keys()],
    };
    for (const [id, names] of Object.entries(slots)) {
      const slot = byId(id);
      slot.classList.toggle('filled', names.length > 0);
      slot.classList.toggle(
        'faulty',
        names.some((name) => faulty.has(name)),
      );
      slot.querySelector('.slot-file').textContent = listed(names) || slot.dataset.empty;
    }
    byId('clear').disabled = !Object.values(slots).flat().length;
  }

  function listMoreProblems() {
    for (const { file, row, id, heading = '', cause } of unlisted.splice(0, PROBLEMS_AT_ONCE)) {
      const where = [row ? `Row ${row}` : file, id].filter(Boolean).join(' · ');
      byId('problems').append(element('tr', ...[where, heading, cause].map((text) => element('td', text))));
    }
    byId('more').hidden = !unlisted.length;
    byId('more').textContent = `Show more (${unlisted.length.toLocaleString('en')} left)`;
  }

  function turnTo(wanted) {
    page = wanted;
    const pages = playground.show(byId('search').value, page);
    byId('pager').hidden = pages < 2;
    byId('page').textContent = `${page + 1} of ${pages}`;
    byId('previous').disabled = page === 0;
    byId('next').disabled = page >= pages - 1;
  }

  /** Returns notes on what is not wrong, and yet may not be meant. */
  function showItems(catalog) {
    const local = files.withImages(catalog);
    playground.open(local.catalog);
    turnTo(0);
    offer(byId('download'), JSON.stringify(catalog, null, 2), 'application/json');
    const own = [...new Set(Object.values(catalog).flatMap(Object.keys))].filter(
      (key) => !OUR_FIELDS.includes(key),
    );
    return [
      local.missing.length && `Drop these images too, to see the art: ${listed(local.missing)}.`,
      own.length &&
        `Kept as your game’s own fields: ${listed(own)}. If one means a field of the kit’s, say so under “Your headings”.`,
    ].filter(Boolean);
  }

  function refresh() {
    const { problems, catalog } = files.read(options());
    showFiles(problems);
    byId('welcome').hidden = !!catalog || problems.length > 0;
    byId('report').hidden = !problems.length;
    byId('play').hidden = !catalog;
    byId('problems').replaceChildren();
    unlisted = [...problems];
    listMoreProblems();
    const notes = catalog ? showItems(catalog) : [];
    byId('notes').replaceChildren(...notes.map((note) => element('li', note)));
    byId('verdict').classList.toggle('faulty', problems.length > 0);
    byId('verdict').textContent = problems.length
      ? `${counted(problems.length, 'problem')} to put right. Then drop the file again.`
      : catalog
        ? `${counted(Object.keys(catalog).length, 'item')}, and no problems.`
        : '';
  }

  function startOver() {
    files.release();
    files = new Files();
    isSample = false;
    playground.forget();
    for (const id of ['fields', 'decimal', 'search']) byId(id).value = '';
  }

  function showResult() {
    refresh();
    if (byId('verdict').textContent) byId('verdict').scrollIntoView({ block: 'nearest' });
  }

  async function take(given) {
    if (!given.length) return;
    if (isSample) startOver();
    const unread = [];
    // A folder arrives as a file that cannot be read.
    for (const file of given) await files.add(file).catch(() => unread.push(file.name));
    showResult();
    if (unread.length)
      byId('notes').prepend(
        element('li', `Could not read ${listed(unread)}. For a folder, drop the files in it.`),
      );
  }

  async function showSample(sheet) {
    startOver();
    isSample = true;
    await files.add(new File([sheet], 'items.csv'));
    await files.add(new File([JSON.stringify(sampleAtlas)], 'items.json'));
    files.images.set('items.svg', 'sample/items.svg');
    showResult();
  }

  for (const id of ['pick', 'choose']) on(id, 'click', () => byId('picker').click());
  on('picker', 'change', ({ target }) => {
    take([...target.files]);
    // So that the same file, edited, can be picked again.
    target.value = '';
  });
  on('clear', 'click', () => (startOver(), refresh()));
  for (const id of ['try', 'sample']) on(id, 'click', () => showSample(sampleSheets.clean));
  on('faulty', 'click', () => showSample(sampleSheets.faulty));
  on('fields', 'change', refresh);
  on('decimal', 'change', refresh);
  on('more', 'click', listMoreProblems);
  on('search', 'input', () => turnTo(0));
  on('previous', 'click', () => turnTo(page - 1));
  on('next', 'click', () => turnTo(page + 1));

  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') take([...event.dataTransfer.files]);
    });
  }

  // The mark tells Excel that the file is UTF-8.
  offer(byId('template'), `\ufeff${sampleSheets.clean}`, 'text/csv');
  refresh();
})();
