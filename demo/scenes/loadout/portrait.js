// Stands in for a game's live view of its character: a figure on a canvas, wearing what is equipped.
(() => {
  /** The right half of the figure, from the crown down, in a space 320 wide and 600 high. */
  // prettier-ignore
  const HALF = [
    [0, 40], [20, 42], [31, 62], [31, 88], [24, 112], [17, 120], [19, 136], [50, 146], [76, 156], [86, 190],
    [94, 246], [104, 282], [104, 326], [111, 350], [104, 376], [90, 372], [86, 350], [85, 324], [72, 280], [62, 236], [58, 206],
    [52, 250], [48, 286], [58, 330], [60, 390], [54, 436], [57, 478], [48, 540], [68, 562], [62, 572], [20, 572], [22, 540],
    [16, 482], [17, 436], [8, 384], [2, 346],
  ];
  const OUTLINE = [...HALF, ...HALF.map(([x, y]) => [-x, y]).reverse()];

  /** Where gear is drawn, by type or else by slot: the centre, the longer side and the angle in degrees. */
  // prettier-ignore
  const POSES = {
    sling: [8, 196, 340, -48], head: [0, 86, 104, 0], hardhat: [0, 70, 108, 0], body: [0, 216, 178, 0],
    feet: [0, 522, 150, 0], melee: [100, 394, 104, 180], hatchet: [78, 410, 170, 180],
  };

  function traceFigure(pen) {
    const middle = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    pen.beginPath();
    pen.moveTo(...middle(OUTLINE[OUTLINE.length - 1], OUTLINE[0]));
    OUTLINE.forEach((point, i) =>
      pen.quadraticCurveTo(...point, ...middle(point, OUTLINE[(i + 1) % OUTLINE.length])),
    );
  }

  function shade(gradient, ...colours) {
    colours.forEach((colour, i) => gradient.addColorStop(i / (colours.length - 1), colour));
    return gradient;
  }

  window.showPortrait = (canvas, inventory) => {
    const pen = canvas.getContext('2d');
    const images = new Map();

    function loadedImage(url) {
      if (!images.has(url)) {
        const image = document.createElement('img');
        images.set(url, undefined);
        image.addEventListener('load', () => {
          images.set(url, image);
          draw();
        });
        image.src = url;
      }
      return images.get(url);
    }

    function wear(slot) {
      const [item] = inventory.container(slot).items;
      const image = item && loadedImage(inventory.typeOf(item).image);
      if (!image) return;
      const [x, y, side, degrees] = POSES[item.type] ?? POSES[slot];
      const scale = side / Math.max(image.width, image.height);
      pen.save();
      pen.translate(x, y);
      pen.rotate((degrees * Math.PI) / 180);
      pen.scale(scale, scale);
      pen.drawImage(image, -image.width / 2, -image.height / 2, image.width, image.height);
      pen.restore();
    }

    function draw() {
      const scale = canvas.width / 320;
      pen.setTransform(scale, 0, 0, scale, canvas.width / 2, 0);
      pen.clearRect(-160, 0, 320, 600);
      pen.save();
      pen.scale(1, 1.85);
      pen.fillStyle = shade(pen.createRadialGradient(0, 162, 0, 0, 162, 160), '#8a948466', '#8a948400');
      pen.fillRect(-160, 0, 320, 330);
      pen.restore();
      wear('sling');
      traceFigure(pen);
      pen.fillStyle = shade(pen.createLinearGradient(-110, 100, 110, 400), '#565e4c', '#33392d', '#1b1f19');
      pen.fill();
      pen.strokeStyle = shade(pen.createLinearGradient(-110, 0, 110, 0), '#a9b39a', '#4a5242');
      pen.lineWidth = 1.5;
      pen.stroke();
      ['feet', 'body', 'head', 'melee'].forEach(wear);
    }

    inventory.subscribe(draw);
    draw();
  };
})();
