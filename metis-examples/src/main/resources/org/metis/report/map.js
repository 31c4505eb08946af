// The map. Roads are painted on canvas tiles, which Leaflet keeps, so panning repaints little.
'use strict';
byId('no-map').hidden = Boolean(study.map);
byId('map-card').hidden = !study.map;
if (study.map) {
  const {roads, metresPerUnit, periodHours} = study.map;
  const CLICK_PIXELS = 10;
  const MARGIN_PIXELS = 16;
  const QUIET = '#d5d9de';
  const LOAD_LIMITS = [0.05, 0.15, 0.3, 0.5, 0.75, 1];
  const LOAD_COLOURS = ['#a9c7cf', '#6fb0b5', '#e9c348', '#f0922f', '#dd512b', '#ad1631', '#4d0a3c'];
  const FEWER_COLOURS = ['#9cc5e0', '#4393c3', '#14508f'];
  const MORE_COLOURS = ['#f6b48f', '#e2703f', '#a8201a'];

  const boxes = roads.map(({xy}) => {
    const [xs, ys] = [0, 1].map(axis => xy.filter((_, i) => i % 2 === axis));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  });
  const [west, south, east, north] = [Math.min, Math.min, Math.max, Math.max]
      .map((outermost, side) => boxes.reduce((far, box) => outermost(far, box[side]), boxes[0][side]));
  const bounds = L.latLngBounds([south - 1, west - 1], [north + 1, east + 1]);
  const crs = L.extend({}, L.CRS.Simple, {distance: (a, b) => L.CRS.Simple.distance(a, b) * metresPerUnit});
  const map = L.map('map', {
    crs, minZoom: -12, maxZoom: 5, zoomSnap: 0.25, attributionControl: false, scrollWheelZoom: false,
    fadeAnimation: false,
  });
  const marker = L.polyline([], {color: '#1b2430', weight: 9, opacity: 0.3, interactive: false});
  const popup = L.popup({minWidth: 210});
  /** Groups of roads that look alike, in the order of painting. */
  let strokes = [];
  let selected = -1;

  const chosen = () => shownRows[byId('strategy').value];
  const against = () => shownRows[byId('against').value];
  const load = (row, edge) => row.volumes[edge] / periodHours / roads[edge].capacity;
  const level = (limits, value) => limits.filter(limit => value >= limit).length;
  const stroke = (name, colour, width) => ({name, colour, width, edges: []});

  function loadStrokes(row) {
    const names = [`under ${LOAD_LIMITS[0]}`, ...LOAD_LIMITS.map(limit => `from ${limit}`)];
    const all = [stroke('unused', QUIET, 0.7), ...names.map((name, i) => stroke(name, LOAD_COLOURS[i], 0.9 + 0.45 * i))];
    roads.forEach((_, edge) =>
        all[row.volumes[edge] ? 1 + level(LOAD_LIMITS, load(row, edge)) : 0].edges.push(edge));
    return {title: 'Volume over capacity:', legend: all};
  }

  function differenceStrokes(row, other) {
    const changes = roads.map((_, edge) => row.volumes[edge] - other.volumes[edge]);
    const greatest = changes.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
    const limits = [0.03, 0.12, 0.4].map((share, i) => Math.max(i + 1, +(greatest * share).toPrecision(1) | 0));
    const [fewer, more] = [['fewer', FEWER_COLOURS], ['more', MORE_COLOURS]].map(([word, colours]) =>
        limits.map((limit, i) => stroke(`${number(limit)}+ ${word}`, colours[i], 1.3 + i)));
    const same = stroke('about the same', QUIET, 0.7);
    changes.forEach((change, edge) =>
        ((change < 0 ? fewer : more)[level(limits, Math.abs(change)) - 1] ?? same).edges.push(edge));
    return {title: `Vehicles, against ${other.label}:`, legend: [...fewer.reverse(), same, ...more]};
  }

  /** Visits a road's segments in pixels, shifted to its right so that both directions show. */
  function segments(edge, scale, shift, visit) {
    const {xy} = roads[edge];
    for (let i = 0; i + 3 < xy.length; i += 2) {
      const [dx, dy] = [xy[i + 2] - xy[i], xy[i + 1] - xy[i + 3]];
      const step = shift / (Math.hypot(dx, dy) || 1);
      visit(xy[i] * scale - dy * step, -xy[i + 1] * scale + dx * step,
          xy[i + 2] * scale - dy * step, -xy[i + 3] * scale + dx * step);
    }
  }

  /** Roads widen as the map zooms in, up to a point. */
  const widening = zoom => Math.min(3, 1.3 ** (zoom - map.getMinZoom() - 1));

  function paint(canvas, {x, y, z}, size) {
    const scale = 2 ** z;
    const [left, top] = [x * size, y * size];
    const ctx = canvas.getContext('2d');
    ctx.scale(canvas.width / size, canvas.width / size);
    ctx.translate(-left, -top);
    ctx.lineCap = 'round';
    const isNear = box => box[2] * scale > left - MARGIN_PIXELS && box[0] * scale < left + size + MARGIN_PIXELS &&
        -box[1] * scale > top - MARGIN_PIXELS && -box[3] * scale < top + size + MARGIN_PIXELS;
    for (const {colour, width, edges} of strokes) {
      ctx.strokeStyle = colour;
      ctx.lineWidth = width * widening(z);
      ctx.beginPath();
      for (const edge of edges) {
        if (isNear(boxes[edge])) {
          segments(edge, scale, ctx.lineWidth / 2, (fromX, fromY, toX, toY) => {
            ctx.moveTo(fromX, fromY);
            ctx.lineTo(toX, toY);
          });
        }
      }
      ctx.stroke();
    }
  }

  const tiles = new (L.GridLayer.extend({
    createTile(coords) {
      const size = this.getTileSize().x;
      // Twice the pixels keep lines sharp between whole zoom levels.
      const canvas = element('canvas', {width: 2 * size, height: 2 * size});
      paint(canvas, coords, size);
      return canvas;
    },
  }))({minZoom: -12, bounds: bounds.pad(0.2)});

  function nearest(latlng) {
    const zoom = map.getZoom();
    const click = map.project(latlng, zoom);
    let [found, least] = [-1, CLICK_PIXELS];
    for (const {width, edges} of strokes) {
      for (const edge of edges) {
        segments(edge, 2 ** zoom, width * widening(zoom) / 2, (fromX, fromY, toX, toY) => {
          const distance = L.LineUtil.pointToSegmentDistance(click, L.point(fromX, fromY), L.point(toX, toY));
          if (distance <= least) {
            [found, least] = [edge, distance];
          }
        });
      }
    }
    return found;
  }

  function details(edge) {
    const road = roads[edge];
    const lines = [
      ...[chosen(), against()].filter(Boolean).map(row => [`Volume, ${row.label}`, number(row.volumes[edge])]),
      ['Capacity an hour', number(road.capacity)],
      ['Volume over capacity', number(load(chosen(), edge), 2)],
      ['K_road, sources', String(road.source)],
      ['K_road, ends', String(road.end)],
    ];
    return element('div', {className: 'road'}, element('strong', {}, road.id), element('table', {},
        ...lines.map(cells => element('tr', {}, ...cells.map(text => element('td', {}, text))))));
  }

  const course = edge => roads[edge].xy.flatMap((x, i, xy) => (i % 2 ? [] : [[xy[i + 1], x]]));

  function select(edge, latlng) {
    popup.setLatLng(latlng).setContent(details(edge)).openOn(map);
    marker.setLatLngs(course(edge)).addTo(map);
    selected = edge;
  }

  function redraw() {
    const {title, legend} = against() ? differenceStrokes(chosen(), against()) : loadStrokes(chosen());
    strokes = [...legend].sort((a, b) => a.width - b.width);
    byId('legend').replaceChildren(element('b', {}, title),
        ...legend.map(({name, colour}) => element('span', {}, swatch(colour), name)),
        element('span', {}, `Click a road for its figures.${chosen().runs > 1 ? ' The map shows the first run.' : ''}`));
    // Unlike GridLayer.redraw, this is right between whole zoom levels too.
    tiles.remove().addTo(map);
    if (popup.isOpen()) {
      popup.setContent(details(selected));
    }
  }

  for (const menu of [byId('strategy'), byId('against')]) {
    menu.append(...shownRows.map((row, i) => new Option(row.label, i)));
    menu.onchange = redraw;
  }
  byId('strategy').value = shownRows.indexOf(winner);
  byId('find').onchange = ({target}) => {
    const edge = roads.findIndex(road => road.id === target.value);
    target.setCustomValidity(edge < 0 && target.value ? 'No road has this id.' : '');
    target.reportValidity();
    if (edge >= 0) {
      const middle = L.latLngBounds(course(edge)).getCenter();
      map.setView(middle, Math.max(map.getZoom(), map.getMinZoom() + 3), {animate: false});
      select(edge, middle);
    }
  };
  map.on('click', ({latlng}) => {
    const edge = nearest(latlng);
    if (edge >= 0) {
      select(edge, latlng);
    }
  });
  map.on('popupclose', () => marker.remove());
  // The wheel scrolls the page until the reader has turned to the map.
  map.on('focus', () => map.scrollWheelZoom.enable());
  map.on('blur', () => map.scrollWheelZoom.disable());
  map.fitBounds(bounds, {padding: [8, 8]});
  map.setMinZoom(map.getZoom() - 1);
  L.control.scale({imperial: false}).addTo(map);
  redraw();
}
