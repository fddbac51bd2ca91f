/* global Files, Playground, listed, sampleAtlas, sampleSheets, showNotes, showReport */
(() => {
  const OUR_FIELDS = (
    'extends name kind description image size shape maxStack weight tags rarity stats rotatable locked ' +
    'resizable keepEmpty container'
  ).split(' ');
  const SETTINGS = ['fields', 'decimal', 'encoding', 'allow-text'];

  const byId = (id) => document.getElementById(id);
  const on = (id, type, listener) => byId(id).addEventListener(type, listener);

  /** A workspace: a set of files, and the bag that the designer has arranged from them. */
  const newWork = (isSample = false) => ({
    files: new Files(),
    playground: new Playground(byId('palette'), byId('bag'), updateNotes),
    settings: {},
    isSample,
  });
  let work = newWork();
  /** Workspaces that Clear or a sample has replaced. A note offers to reopen each. */
  const closed = new Set();
  let notes = [];
  let page = 0;

  function offer(link, content, type) {
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([content], { type }));
  }

  const entriesOf = (id) =>
    byId(id)
      .value.split(/[,;]/)
      .map((entry) => entry.trim())
      .filter(Boolean);

  /** Returns the kit's options, and the entries of “Your headings” that are not valid pairs. */
  function readSettings() {
    const pairs = entriesOf('fields').map((pair) =>
      pair.split(/[=:]/).map((part) => part.replace(/^[\s"'“{]+|[\s"'”}]+$/g, '')),
    );
    const isPair = ([heading, field]) => heading && field;
    const options = {
      fields: Object.fromEntries(pairs.filter(isPair)),
      decimal: byId('decimal').value || undefined,
      encoding: byId('encoding').value || undefined,
      allowText: entriesOf('allow-text'),
    };
    return { options, unpaired: pairs.filter((pair) => !isPair(pair)).map((pair) => pair.join('')) };
  }

  function showFiles(problems) {
    const { sheets, sheetInUse, atlases, images } = work.files;
    const faulty = new Set(problems.map(({ file }) => file));
    const slots = { sheet: sheetInUse ? [sheetInUse] : [], atlas: [...atlases.keys()], images: images.names };
    for (const [id, names] of Object.entries(slots)) {
      const slot = byId(id);
      slot.classList.toggle('filled', names.length > 0);
      slot.classList.toggle(
        'faulty',
        names.some((name) => faulty.has(name)),
      );
      slot.querySelector('.slot-file').textContent = listed(names) || slot.dataset.empty;
      byId(`remove-${id}`).hidden = !names.length;
    }
    byId('sheets').replaceChildren(...Array.from(sheets.keys(), (name) => new Option(name, name)));
    byId('sheets').value = sheetInUse;
    byId('sheets').parentElement.hidden = sheets.size < 2;
    byId('clear').disabled = !work.files.names.length;
  }

  function turnTo(wanted) {
    page = wanted;
    const pages = work.playground.show(byId('search').value, page);
    byId('pager').hidden = pages < 2;
    byId('page').textContent = `${page + 1} of ${pages}`;
    byId('previous').disabled = page === 0;
    byId('next').disabled = page >= pages - 1;
  }

  /** Shows the catalog's items, and returns notes on things that are valid but may be mistakes. */
  function showItems(catalog) {
    const { saved, shown, missing, renamed, unused } = work.files.images.applyTo(catalog);
    work.playground.open(shown);
    turnTo(0);
    offer(byId('download'), JSON.stringify(saved, null, 2), 'application/json');
    const own = [...new Set(Object.values(catalog).flatMap(Object.keys))].filter(
      (key) => !OUR_FIELDS.includes(key),
    );
    return [
      missing.length && `Drop these images too, to see the art: ${listed(missing)}.`,
      unused.length &&
        `No item uses ${listed(unused)}. Name an image after its item’s id, or in a column “image”.`,
      renamed.length && `This page shows ${listed(renamed)}. Your game will need the names to match.`,
      own.length &&
        `Kept as your game’s own fields: ${listed(own)}. If one means a field of the kit’s, say so under “Your headings”.`,
    ];
  }

  function bagNote() {
    const { playground } = work;
    if (byId('play').hidden) return playground.isArranged && 'Your bag is kept, and returns with the items.';
    const names = playground.waiting;
    return (
      names.length && {
        text: `Taken out of the bag, since the sheet no longer has them or they no longer fit: ${listed(names)}. They return when they fit again, and “Save the bag” keeps them.`,
        action: 'Find room for them',
        run: () => playground.findRoom(),
      }
    );
  }

  function closedNote(earlier) {
    const { files, playground, isSample } = earlier;
    const what = isSample ? 'the sample' : listed(files.names) || 'your work';
    return {
      text: `Closed ${what}${playground.isArranged ? ', with the bag that you arranged' : ''}.`,
      action: 'Open again',
      run: () => (switchTo(earlier), refresh()),
    };
  }

  function updateNotes() {
    showNotes([bagNote(), ...notes, ...Array.from(closed, closedNote)]);
  }

  /** `newNotes` are notes on what has just happened. */
  function refresh(newNotes = []) {
    const { files } = work;
    const { options, unpaired } = readSettings();
    const result = files.read(options);
    const { problems, catalog } = result;
    showFiles(problems);
    showReport(result);
    byId('welcome').hidden = !!catalog || problems.length > 0;
    byId('play').hidden = !catalog;
    const otherSheets = [...files.sheets.keys()].filter((name) => name !== files.sheetInUse);
    notes = [
      ...newNotes,
      otherSheets.length &&
        `Only ${files.sheetInUse} is shown and saved. Choose ${listed(otherSheets)} under “Sheet in use”.`,
      !files.sheetInUse && files.names.length && 'Now add a sheet, to see the items.',
      unpaired.length &&
        `Not understood under “Your headings”: ${listed(unpaired)}. Write each as “Mass = weight”.`,
      ...(catalog ? showItems(catalog) : []),
    ];
    updateNotes();
  }

  function switchTo(next) {
    for (const id of SETTINGS) {
      work.settings[id] = byId(id).value;
      byId(id).value = next.settings[id] ?? '';
    }
    byId('search').value = '';
    if (work.playground.isArranged || (!work.isSample && work.files.names.length)) closed.add(work);
    closed.delete(next);
    work = next;
  }

  function showResult(newNotes) {
    refresh(newNotes);
    byId(byId('verdict').textContent ? 'verdict' : 'notes').scrollIntoView({ block: 'nearest' });
  }

  async function take(given) {
    if (!given.length) return;
    if (work.isSample) switchTo(newWork());
    showResult(await work.files.add(given));
  }

  async function showSample(sheet) {
    switchTo(newWork(true));
    const { files } = work;
    files.images.urls.set('items.svg', 'sample/items.svg');
    await files.add([new File([sheet], 'items.csv'), new File([JSON.stringify(sampleAtlas)], 'items.json')]);
    showResult();
  }

  for (const id of ['pick', 'choose']) on(id, 'click', () => byId('picker').click());
  on('picker', 'change', ({ target }) => {
    take([...target.files]);
    // So that the same file, edited, can be picked again.
    target.value = '';
  });
  on('clear', 'click', () => (switchTo(newWork()), refresh()));
  on('remove-sheet', 'click', () => (work.files.removeSheet(work.files.sheetInUse), refresh()));
  on('remove-atlas', 'click', () => (work.files.atlases.clear(), refresh()));
  on('remove-images', 'click', () => (work.files.images.clear(), refresh()));
  on('sheets', 'change', ({ target }) => ((work.files.sheetInUse = target.value), refresh()));
  for (const id of ['try', 'sample']) on(id, 'click', () => showSample(sampleSheets.clean));
  on('faulty', 'click', () => showSample(sampleSheets.faulty));
  for (const id of SETTINGS) on(id, 'change', () => refresh());
  on('search', 'input', () => turnTo(0));
  on('previous', 'click', () => turnTo(page - 1));
  on('next', 'click', () => turnTo(page + 1));
  on('download-bag', 'click', ({ target }) =>
    offer(target, JSON.stringify(work.playground.save(), null, 2), 'application/json'),
  );

  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') take([...event.dataTransfer.files]);
    });
  }

  // The byte-order mark tells Excel that the file is UTF-8.
  offer(byId('template'), `\ufeff${sampleSheets.clean}`, 'text/csv');
  refresh();
})();
