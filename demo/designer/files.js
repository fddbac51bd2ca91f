/* global Images, listed */
// The files that a designer has added, and the results of reading them with the kit.
window.Files = class Files {
  /** Bytes by file name. One sheet is shown at a time. */
  sheets = new Map();
  sheetInUse;
  /** Bytes by file name. */
  atlases = new Map();
  images = new Images();

  get names() {
    return [...this.sheets.keys(), ...this.atlases.keys(), ...this.images.names];
  }

  /** Detects a file's kind. Of several sheets, the one with the highest `rank` is shown first. */
  static async identify(file) {
    const { name } = file;
    if (file.type.startsWith('image/')) return { kind: 'image' };
    const bytes = await file.arrayBuffer();
    // Without its zero bytes, UTF-16 can be searched as ASCII.
    const start = (await file.slice(0, 4096).text()).replaceAll('\0', '');
    if (/\.(atlas|plist|tps|xml)$/i.test(name) || /"(frames|textures)"\s*:[^]*"frame"\s*:/.test(start))
      return { kind: 'atlas', bytes };
    const hasIds = /(^|[,;\t|{\ufffd]) *"?id"? *([,;\t|]|$)|"id"\s*:/im.test(start);
    if (/\.([ct]sv|tab|json)$/i.test(name)) return { kind: 'sheet', bytes, rank: hasIds ? 3 : 2 };
    // The kit refuses a workbook, and says how to save it as CSV.
    if (/\.(xls[xmb]?|ods|numbers)$/i.test(name)) return { kind: 'sheet', bytes, rank: 1 };
    const isTable =
      !/\.md$/i.test(name) && (hasIds || (/\.txt$/i.test(name) && /^.*\t.*\r?\n.*\t/.test(start)));
    return isTable ? { kind: 'sheet', bytes, rank: 2 } : { kind: 'other' };
  }

  /** Adds the files of one drop. Returns notes on those that are not used, and on those that are replaced. */
  async add(given) {
    const notes = [];
    const [unread, unused, replaced, sheets] = [[], [], [], []];
    for (const file of given) {
      const { name } = file;
      const isKnown = this.names.includes(name);
      // A folder arrives as a file that cannot be read.
      const { kind, bytes, rank } = await Files.identify(file).catch(() => ({}));
      if (!kind || (kind === 'image' && !(await this.images.add(file)))) unread.push(name);
      else if (kind === 'other') unused.push(name);
      else if (isKnown) replaced.push(name);
      if (kind === 'sheet') {
        this.atlases.delete(name);
        this.sheets.set(name, bytes);
        sheets.push({ name, rank });
      } else if (kind === 'atlas') {
        if (this.sheets.has(name)) this.removeSheet(name);
        notes.push(...this.addAtlas(name, bytes, given));
      }
    }
    if (sheets.length) this.sheetInUse = sheets.sort((a, b) => b.rank - a.rank)[0].name;
    if (unread.length)
      notes.push(
        `Could not read ${listed(unread)}. For a folder, drop the files in it. For an image, use PNG.`,
      );
    if (unused.length)
      notes.push(
        `Not used: ${listed(unused)}. This page takes sheets (CSV, TSV or JSON), atlases and images.`,
      );
    if (replaced.length) notes.push(`Replaced by the new file of the same name: ${listed(replaced)}.`);
    return notes;
  }

  /** An atlas replaces another export of itself, and any from an earlier drop that could not be read. */
  addAtlas(name, bytes, drop) {
    const canRead = (atlas) => !Files.attempt(() => GameInventoryKit.readAtlas(atlas)).problems.length;
    const isTwin = (other) => other !== name && Images.stemOf(other) === Images.stemOf(name);
    const twin = [...this.atlases.keys()].find(isTwin);
    if (twin && canRead(this.atlases.get(twin)) && !canRead(bytes))
      return [`Not used: ${name}. It cannot be read, and ${twin} is the atlas already.`];
    const isStale = (other) => !drop.some((file) => file.name === other) && !canRead(this.atlases.get(other));
    const outdated = [...this.atlases.keys()].filter((other) => isTwin(other) || isStale(other));
    for (const other of outdated) this.atlases.delete(other);
    this.atlases.set(name, bytes);
    return outdated.length ? [`${name} replaces ${listed(outdated)}.`] : [];
  }

  removeSheet(name) {
    this.sheets.delete(name);
    if (name === this.sheetInUse) this.sheetInUse = [...this.sheets.keys()].pop();
  }

  /** Runs one of the kit's readers, and returns what it read or the problems that it found. */
  static attempt(read, file) {
    try {
      return { result: read(), problems: [] };
    } catch (error) {
      const found =
        error instanceof GameInventoryKit.CatalogError ? error.problems : [{ cause: error.message }];
      return { problems: found.map((problem) => ({ ...problem, file })) };
    }
  }

  readAtlases() {
    const read = Array.from(this.atlases, ([file, bytes]) => ({
      file,
      ...Files.attempt(() => GameInventoryKit.readAtlas(bytes), file),
    }));
    const problems = read.flatMap((each) => each.problems);
    const owners = new Map();
    const warnings = [];
    for (const { file, result = {} } of read) {
      for (const id of Object.keys(result)) {
        if (owners.has(id))
          warnings.push({ file, id, cause: `This frame hides the one in ${owners.get(id)}.` });
        owners.set(id, file);
      }
    }
    // With frames missing, every row of the sheet would report a false error, so use no atlas then.
    const isWhole = read.length && !problems.length;
    return {
      atlas: isWhole ? Object.assign({}, ...read.map(({ result }) => result)) : undefined,
      problems,
      warnings,
    };
  }

  /**
   * Each problem and warning names its `file`. There is a `catalog` only if there is a sheet and no problem.
   */
  read(options) {
    const { atlas, problems, warnings } = this.readAtlases();
    const file = this.sheetInUse;
    if (!file) return { problems, warnings };
    const onWarning = (warning) => warnings.push({ ...warning, file });
    const sheet = Files.attempt(
      () => GameInventoryKit.readCatalog(this.sheets.get(file), { ...options, atlas, onWarning }),
      file,
    );
    return {
      problems: problems.concat(sheet.problems),
      warnings,
      catalog: problems.length ? undefined : sheet.result,
    };
  }
};
