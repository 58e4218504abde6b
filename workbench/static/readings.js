// Shows a chart's values under the pointer, or at a point chosen with the arrow keys.

import { events } from "./connection.js";

const MOST_LINES = 8;
const reading = document.getElementById("reading");
const ring = document.createElementNS("http://www.w3.org/2000/svg", "circle");
ring.setAttribute("class", "pointed");
ring.setAttribute("r", 3.5);
let known = { text: "" };
let chosen = { series: 0, point: -1 };

function chartOf(svg) {
  if (known.text !== svg.dataset.readings) known = { text: svg.dataset.readings, ...JSON.parse(svg.dataset.readings) };
  return known;
}

function pixel([, low, high, start, end], value) {
  return start + ((value - low) * (end - start)) / (high - low);
}

function hide() {
  reading.hidden = true;
  ring.remove();
}

function number(value) {
  return value === null ? "–" : String(Number(value.toPrecision(5)));
}

function nearestIndex(axis, values, wanted) {
  const distances = values.map((value) => Math.abs(pixel(axis, value) - wanted));
  return distances.indexOf(Math.min(...distances));
}

function showField(svg, chart, at) {
  const { field } = chart;
  const [column, row] = [nearestIndex(chart.x, field.x, at.x), nearestIndex(chart.y, field.y, at.y)];
  const [x, y] = [field.x[column], field.y[row]];
  const value = `${field.heading}: ${number(field.values[row][column])}`;
  showLines(svg, chart, [x, y], [`${chart.y[0]}: ${number(y)}`, value]);
}

function showPoint(svg, chart, series, [x, y]) {
  const others = chart.series.filter((each) => each !== series && each.label);
  const alike = others.map((each) => [each.label, each.points.find(([at]) => at === x)?.[1]]);
  const values = [[series.label, y], ...alike.filter(([, value]) => value !== undefined)].slice(0, MOST_LINES);
  const lines = values.map(([label, value]) => `${label ? `   ${label}` : chart.y[0]}: ${number(value)}`);
  showLines(svg, chart, [x, y], series.label ? [chart.y[0], ...lines] : lines);
}

function showLines(svg, chart, [x, y], lines) {
  reading.textContent = [`${chart.x[0]}: ${chart.names[x] ?? number(x)}`, ...lines].join("\n");
  ring.setAttribute("cx", pixel(chart.x, x));
  ring.setAttribute("cy", pixel(chart.y, y));
  svg.append(ring);
  reading.hidden = false;
  const { right, top } = ring.getBoundingClientRect();
  const fits = right + 10 + reading.offsetWidth < innerWidth;
  reading.style.left = `${fits ? right + 8 : right - 16 - reading.offsetWidth}px`;
  reading.style.top = `${Math.max(top - reading.offsetHeight - 4, 0)}px`;
}

document.addEventListener("pointermove", (event) => {
  const svg = event.target.closest("[data-readings]");
  if (!svg?.dataset.readings || event.buttons || event.target.closest(".part")) return hide();
  const chart = chartOf(svg);
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  if (at.y > chart.y[3] || at.y < chart.y[4]) return hide();
  if (chart.field) return showField(svg, chart, at);
  let nearest = { distance: Infinity };
  for (const series of chart.series) {
    for (const point of series.points) {
      // Height counts for less, so that the reading follows the pointer along a curve.
      const distance = Math.hypot(pixel(chart.x, point[0]) - at.x, (pixel(chart.y, point[1]) - at.y) / 4);
      if (distance < nearest.distance) nearest = { distance, series, point };
    }
  }
  if (nearest.point) showPoint(svg, chart, nearest.series, nearest.point);
});

document.addEventListener("keydown", (event) => {
  if (!event.target.dataset.readings || !event.key.startsWith("Arrow")) return;
  const chart = chartOf(event.target);
  const count = chart.series.length;
  chosen.series = (chosen.series + count + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0)) % count;
  const series = chart.series[chosen.series];
  if (!series?.points.length) return;
  const step = ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0) * (event.shiftKey ? 10 : 1);
  chosen.point = Math.min(Math.max(chosen.point + step, 0), series.points.length - 1);
  showPoint(event.target, chart, series, series.points[chosen.point]);
  event.preventDefault();
});

document.addEventListener("focusout", () => {
  chosen = { series: 0, point: -1 };
  hide();
});
document.addEventListener("scroll", hide, true);
events.addEventListener("page", hide);
