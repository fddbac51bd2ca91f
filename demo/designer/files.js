// The files that a designer has given, and what the kit makes of them.
window.Files = class Files {
  /** `{ name, bytes }` */
  sheet;
  /** Bytes by file name. */
  atlases = new Map();
  /** URLs by file name. */
  images = new Map();

  /** A file takes the place of the sheet, or of one of its own name. */
  async add(file) {
    const { name } = file;
    if (file.type.startsWith('image/')) {
      URL.revokeObjectURL(this.images.get(name));
      this.images.set(name, URL.createObjectURL(file));
      return;
    }
    const bytes = await file.arrayBuffer();
    const start = await file.slice(0, 4096).text();
    const isAtlas =
      /\.(atlas|plist|tps|xml)$/i.test(name) || /"(frames|textures)"\s*:[^]*"frame"\s*:/.test(start);
    if (isAtlas) this.atlases.set(name, bytes);
    else this.sheet = { name, bytes };
  }

  release() {
    for (const url of this.images.values()) URL.revokeObjectURL(url);
  }

  /** `problems` have the `file` that they are in. There is a `catalog` if there is a sheet, and no problem. */
  read(options) {
    const { CatalogError, readAtlas, readCatalog } = GameInventoryKit;
    let problems = [];
    const attempt = (file, work) => {
      try {
        return work();
      } catch (error) {
        const found = error instanceof CatalogError ? error.problems : [{ cause: error.message }];
        problems = problems.concat(found.map((problem) => ({ ...problem, file })));
      }
    };
    const atlases = Array.from(this.atlases, ([name, bytes]) => attempt(name, () => readAtlas(bytes)));
    // Without all of its frames, every row of the sheet would seem to be at fault.
    const atlas = atlases.length && !problems.length ? Object.assign({}, ...atlases) : undefined;
    const catalog =
      this.sheet && attempt(this.sheet.name, () => readCatalog(this.sheet.bytes, { ...options, atlas }));
    return { problems, catalog: problems.length ? undefined : catalog };
  }

  /** The catalog with the given images in it. Any other is `missing`, and is left out, so nothing is fetched. */
  withImages(catalog) {
    const stemOf = (path) => path.replace(/^.*[\\/]|\.\w+$/g, '').toLowerCase();
    const urls = new Map(Array.from(this.images, ([name, url]) => [stemOf(name), url]));
    const missing = new Set();
    const find = (path) => {
      const name = path.replace(/%(23|25|3F)/g, decodeURIComponent);
      const url = urls.get(stemOf(name));
      if (!url) missing.add(name);
      return url;
    };
    const local = (id, { image, extends: parent }) => {
      if (!image) return parent ? undefined : urls.get(id.toLowerCase());
      if (!image.src) return find(image);
      const src = find(image.src);
      return src && { ...image, src };
    };
    const types = Object.entries(catalog).map(([id, type]) => [id, { ...type, image: local(id, type) }]);
    return { catalog: Object.fromEntries(types), missing: [...missing] };
  }
};
