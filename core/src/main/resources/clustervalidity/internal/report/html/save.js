// Adds buttons that save a chart. The page reads the same without them.
const PNG_SCALE = 3;

function download(href, name) {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

function asUrl(svg) {
  const copy = svg.cloneNode(true);
  copy.querySelector('[pointer-events]')?.remove();
  return 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(copy));
}

async function asPngUrl(svg) {
  const image = Object.assign(new Image(), { src: asUrl(svg) });
  await image.decode();
  const size = { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height };
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d').drawImage(image, 0, 0, size.width, size.height);
  return canvas.toDataURL();
}

for (const figure of document.querySelectorAll('figure')) {
  const svg = figure.querySelector('svg');
  const name = svg.getAttribute('aria-label').toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
  for (const [format, encode] of [['png', asPngUrl], ['svg', asUrl]]) {
    const button = document.createElement('button');
    button.textContent = format.toUpperCase();
    button.title = 'Save this chart as ' + button.textContent;
    button.onclick = async () => download(await encode(svg), name.slice(0, 80) + '.' + format);
    figure.querySelector('h3').before(button);
  }
}
