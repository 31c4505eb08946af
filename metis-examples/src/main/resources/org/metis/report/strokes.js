// How each view colours the roads. A stroke is a group of roads that look alike, and a legend's entry.
'use strict';

const QUIET = '#d5d9de';
const CAR_METRES = 7.5;
const HEAT = ['#a9c7cf', '#6fb0b5', '#e9c348', '#f0922f', '#dd512b', '#ad1631', '#4d0a3c'];

const stroke = (name, colour, width) => ({name, colour, width, edges: []});
const level = (limits, value) => limits.filter(limit => value >= limit).length;

/** Deals each road to the stroke whose place the function returns. */
function deal(title, strokes, placeOf) {
  roads.forEach(({twinOf}, road) => twinOf === road && strokes[placeOf(road)].edges.push(road));
  return {title, strokes};
}

/** Returns round limits at these shares of the greatest value. */
function roundLimits(greatest, shares) {
  return shares.map((share, i) => Math.max(i + 1, +(greatest * share).toPrecision(1) | 0));
}

function queueStrokes(row, queues) {
  const limits = [0.05, 0.15, 0.3, 0.5, 0.75];
  const strokes = limits.map((limit, i) => stroke(`from ${100 * limit}%`, HEAT[i + 2], 1.8 + 0.7 * i));
  const room = road => Math.max(1, roads[road].metres * supplyOf(row, road).lanes / CAR_METRES);
  return deal('Estimated queue, as a share of the road:', [stroke('under 5%', QUIET, 0.7), ...strokes],
      road => level(limits, (queues?.get(road) ?? 0) / room(road)));
}

function loadStrokes(row) {
  const limits = [0.05, 0.15, 0.3, 0.5, 0.75, 1];
  const strokes = [`under ${limits[0]}`, ...limits.map(limit => `from ${limit}`)]
      .map((name, i) => stroke(name, HEAT[i], 0.9 + 0.45 * i));
  return deal('Volume over capacity:', [stroke('unused', QUIET, 0.7), ...strokes],
      road => (volumesOf(row)[road] ? 1 + level(limits, volumeOverCapacity(row, road)) : 0));
}

function differenceStrokes(row, other) {
  const changes = volumesOf(row).map((volume, road) => volume - volumesOf(other)[road]);
  const greatest = changes.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
  const limits = roundLimits(greatest, [0.03, 0.12, 0.4]);
  const side = (word, colours) => limits.map((limit, i) => stroke(`${number(limit)}+ ${word}`, colours[i], 1.3 + i));
  const strokes = [
    ...side('fewer', ['#9cc5e0', '#4393c3', '#14508f']).reverse(),
    stroke('about the same', QUIET, 0.7),
    ...side('more', ['#f6b48f', '#e2703f', '#a8201a']),
  ];
  return deal(`Vehicles of ${row.label}, against ${other.label}:`, strokes,
      road => limits.length + Math.sign(changes[road]) * level(limits, Math.abs(changes[road])));
}

/** Both maps take the same greatest load, so that one legend serves them. */
function userStrokes(loads, greatest) {
  const limits = roundLimits(greatest, [0, 0.05, 0.2, 0.5]);
  const colours = ['#b9b3e0', '#8a7fd0', '#5b48b5', '#2e1a78'];
  const strokes = limits.map((limit, i) => stroke(`${number(limit)}+`, colours[i], 1.2 + i));
  return deal('Vehicles that also use the chosen road, at any time:', [stroke('none', QUIET, 0.7), ...strokes],
      road => level(limits, loads.get(road) ?? 0));
}
