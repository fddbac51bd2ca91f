// The stage puts this before every page script, since those cannot import.
async function picture(hue) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = canvas.getContext('2d');
  pen.fillStyle = `hsl(${hue},60%,55%)`;
  pen.arc(32, 32, 26, 0, 7);
  pen.fill();
  const image = Object.assign(new Image(), {
    src: URL.createObjectURL(await new Promise((done) => canvas.toBlob(done))),
  });
  await image.decode();
  return image.src;
}

/** The URLs of twenty decoded pictures, each in a colour of its own. */
globalThis.makePictures = () => Promise.all(Array.from({ length: 20 }, (_, index) => picture(index * 18)));
