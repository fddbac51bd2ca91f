// The images that a designer has given, and which items they belong to.
window.Images = class Images {
  /** URLs by file name. */
  urls = new Map();

  /** macOS stores the `é` in a file name as `e` and an accent, whereas a sheet has one character. */
  static plain = (name) => name.normalize().toLowerCase();
  static fileOf = (path) => Images.plain(path.replace(/^.*[\\/]/, ''));
  static stemOf = (path) => Images.fileOf(path).replace(/\.\w+$/, '');

  get names() {
    return [...this.urls.keys()];
  }

  /** Returns whether the browser can draw the file. */
  async add(file) {
    const src = URL.createObjectURL(file);
    const isDrawn = await new Promise((resolve) =>
      Object.assign(new Image(), { src, onload: () => resolve(true), onerror: () => resolve(false) }),
    );
    URL.revokeObjectURL(isDrawn ? this.urls.get(file.name) : src);
    if (isDrawn) this.urls.set(file.name, src);
    return isDrawn;
  }

  clear() {
    for (const url of this.urls.values()) URL.revokeObjectURL(url);
    this.urls.clear();
  }

  /**
   * Gives each item its image. `saved` is the catalog for the game, in which an image that matched an id has its
   * file name. `shown` draws the given files, and leaves out any that is `missing`, so that nothing is fetched.
   */
  applyTo(catalog) {
    const byFile = new Map(this.names.map((name) => [Images.fileOf(name), name]));
    const byStem = new Map(this.names.map((name) => [Images.stemOf(name), name]));
    const [missing, renamed, unused] = [new Set(), new Set(), new Set(this.names)];
    const use = (name) => (unused.delete(name), this.urls.get(name));
    const urlOf = (path) => {
      const written = path.replace(/%(23|25|3F)/g, decodeURIComponent);
      const name = byFile.get(Images.fileOf(written)) ?? byStem.get(Images.stemOf(written));
      if (!name) return void missing.add(written);
      if (!written.normalize().endsWith(name.normalize())) renamed.add(`${name} for ${written}`);
      return use(name);
    };
    const [saved, shown] = [[], []];
    for (const [id, type] of Object.entries(catalog)) {
      const { image } = type;
      const own = image ? undefined : byStem.get(Images.plain(id));
      const src = own ? use(own) : image && urlOf(image.src ?? image);
      saved.push([id, own ? { ...type, image: own.replace(/[%#?]/g, encodeURIComponent) } : type]);
      shown.push([id, { ...type, image: src && image?.src ? { ...image, src } : src }]);
    }
    return {
      saved: Object.fromEntries(saved),
      shown: Object.fromEntries(shown),
      missing: [...missing],
      renamed: [...renamed],
      unused: [...unused],
    };
  }
};
