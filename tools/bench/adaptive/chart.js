// Draws the limit of `adaptive` over time, against the capacity.
const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [760, 340, 40, 80, 30];
const MOST = 80;

const percent = (share) => `${(share * 100).toFixed(share < 0.1 ? 1 : 0)}%`;

export function drawLimits(capacityAt, clients) {
  const { limits } = clients.adaptive;
  const end = Math.ceil(limits.at(-1)[0] / 10_000) * 10_000;
  const x = (time) => (LEFT + (time / end) * (WIDTH - LEFT - 20)).toFixed(1);
  const y = (limit) =>
    (HEIGHT - BOTTOM - (Math.min(limit, MOST) / MOST) * (HEIGHT - TOP - BOTTOM)).toFixed(1);
  const line = (valueOf, style) =>
    `<polyline fill="none" ${style} points="${limits.map((one) => `${x(one[0])},${y(valueOf(one))}`).join(' ')}"/>`;
  const text = (left, top, words, style = '') =>
    `<text x="${left}" y="${top}" ${style}>${words}</text>`;
  const colours = ['#1565c0', '#2e7d32', '#c62828'];

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...Object.entries(clients).map(([name, { throughput, refused }], index) =>
      text(
        LEFT,
        20 + index * 18,
        `${name}: ${percent(throughput)} of the best throughput, ${percent(refused)} refused`,
        `fill="${colours[index]}"`,
      ),
    ),
    text(WIDTH - 20, 20, "grey: the server's capacity", 'text-anchor="end" fill="#777"'),
    ...[0, 20, 40, 60, 80].map((limit) => text(LEFT - 8, y(limit), limit, 'text-anchor="end"')),
    ...Array.from({ length: end / 10_000 + 1 }, (_, step) =>
      text(x(step * 10_000), HEIGHT - 8, `${step * 10} s`, 'text-anchor="middle"'),
    ),
    line(([time]) => capacityAt(time), 'stroke="#bbb" stroke-width="5"'),
    line(() => 4, `stroke="${colours[1]}" stroke-dasharray="4"`),
    line(([, limit]) => limit, `stroke="${colours[0]}" stroke-width="1.5"`),
    '</svg>\n',
  ].join('\n');
}
