// Draws ratios as an SVG bar chart, with a line where erelong and its rival are level.
const LABEL_WIDTH = 440;
const UNIT = 200;
const TOP = 56;
const ROW = 34;
const BAR = 12;
const COLOURS = ['#0b5cad', '#e08a00'];

const text = (x, y, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replaceAll('&', '&amp;')}</text>`;

const bar = (x, y, width, series) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${BAR}" fill="${COLOURS[series]}"/>`;

/** Each row has a `label`, and in `ratios` one number for each name in `series`. */
export function chart(title, series, rows) {
  const longest = Math.max(1, ...rows.flatMap(({ ratios }) => ratios));
  const width = Math.round(LABEL_WIDTH + longest * UNIT + 60);
  const height = TOP + rows.length * ROW + 24;
  const level = LABEL_WIDTH + UNIT;

  const legend = series.flatMap((name, index) => {
    const x = LABEL_WIDTH + index * 100;
    return [bar(x, 32, BAR, index), text(x + 18, 42, name)];
  });
  const bars = rows.flatMap(({ label, ratios }, row) => [
    text(LABEL_WIDTH - 10, TOP + row * ROW + 17, label, 'end'),
    ...ratios.flatMap((ratio, index) => {
      const [y, length] = [TOP + row * ROW + index * (BAR + 1), Math.round(ratio * UNIT)];
      return [
        bar(LABEL_WIDTH, y, length, index),
        text(LABEL_WIDTH + length + 5, y + 10, ratio.toFixed(2)),
      ];
    }),
  ]);

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<g font-weight="bold">${text(width / 2, 20, title, 'middle')}</g>`,
    `<path d="M${level} ${TOP - 4}V${height - 24}" stroke="#999" stroke-dasharray="3"/>`,
    text(level, height - 10, 'level', 'middle'),
    ...legend,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
