// One map of the roads. They are painted on canvas tiles, which Leaflet keeps, so panning repaints little.
'use strict';

const CLICK_PIXELS = 10;
const MARGIN_PIXELS = 16;

const boxes = roads.map(({xy}) => {
  const [xs, ys] = [0, 1].map(axis => xy.filter((_, i) => i % 2 === axis));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
});
const course = road => roads[road].xy.flatMap((x, i, xy) => (i % 2 ? [] : [[xy[i + 1], x]]));

/** Visits a road's segments in pixels, shifted to its right so that both directions show. */
function segments(road, scale, shift, visit) {
  const {xy} = roads[road];
  for (let i = 0; i + 3 < xy.length; i += 2) {
    const [dx, dy] = [xy[i + 2] - xy[i], xy[i + 1] - xy[i + 3]];
    const step = shift / (Math.hypot(dx, dy) || 1);
    visit(xy[i] * scale - dy * step, -xy[i + 1] * scale + dx * step,
        xy[i + 2] * scale - dy * step, -xy[i + 3] * scale + dx * step);
  }
}

class Pane {
  /** In the order of painting. */
  #strokes = [];
  #tiles = new Map();
  #marks = L.layerGroup();

  constructor(container, onRoadClick) {
    const [west, south, east, north] = [Math.min, Math.min, Math.max, Math.max]
        .map((outermost, side) => boxes.reduce((far, box) => outermost(far, box[side]), boxes[0][side]));
    const bounds = L.latLngBounds([south - 1, west - 1], [north + 1, east + 1]);
    const distance = (a, b) => L.CRS.Simple.distance(a, b) * study.map.metresPerUnit;
    const map = this.map = L.map(container, {
      crs: L.extend({}, L.CRS.Simple, {distance}), minZoom: -12, maxZoom: 5, zoomSnap: 0.125,
      attributionControl: false, scrollWheelZoom: false, fadeAnimation: false,
    });
    map.fitBounds(bounds, {padding: [8, 8]});
    map.setMinZoom(map.getZoom() - 1);
    const layer = new L.GridLayer({minZoom: -12, bounds: bounds.pad(0.2)});
    layer.createTile = coords => {
      // Twice the pixels keep lines sharp between whole zoom levels.
      const side = 2 * layer.getTileSize().x;
      const canvas = element('canvas', {width: side, height: side});
      this.#tiles.set(canvas, coords);
      this.#paint(canvas, coords);
      return canvas;
    };
    layer.on('tileunload', ({tile}) => this.#tiles.delete(tile)).addTo(map);
    this.#marks.addTo(map);
    L.control.scale({imperial: false}).addTo(map);
    map.on('click', ({latlng}) => onRoadClick(this.#nearest(latlng)));
    // The wheel scrolls the page until the reader has turned to the map.
    map.on('focus', () => map.scrollWheelZoom.enable());
    map.on('blur', () => map.scrollWheelZoom.disable());
  }

  /** Paints the strokes, and lays a band along each of the marked roads. */
  show(strokes, marks) {
    this.#strokes = [...strokes].sort((a, b) => a.width - b.width);
    this.#tiles.forEach((coords, canvas) => this.#paint(canvas, coords));
    this.#marks.clearLayers();
    for (const {colour, edges} of marks) {
      this.#marks.addLayer(L.polyline(edges.map(course), {color: colour, weight: 12, opacity: 0.4, interactive: false}));
    }
  }

  /** Keeps two maps on the same view, whichever the reader moves. */
  follow(other) {
    let following = false;
    for (const [leader, follower] of [[this.map, other.map], [other.map, this.map]]) {
      leader.on('drag moveend', () => {
        if (!following) {
          following = true;
          follower.setView(leader.getCenter(), leader.getZoom(), {animate: false});
          following = false;
        }
      });
    }
  }

  /** Roads widen as the map zooms in, up to a point, and a small town's are wider from the start. */
  #widening(zoom) {
    return Math.min(3, Math.max(1, (2000 / roads.length) ** 0.2) * 1.3 ** (zoom - this.map.getMinZoom() - 1));
  }

  #paint(canvas, {x, y, z}) {
    const [size, scale] = [canvas.width / 2, 2 ** z];
    const [left, top] = [x * size, y * size];
    const ctx = canvas.getContext('2d');
    ctx.setTransform(2, 0, 0, 2, -2 * left, -2 * top);
    ctx.clearRect(left, top, size, size);
    ctx.lineCap = 'round';
    const isNear = box => box[2] * scale > left - MARGIN_PIXELS && box[0] * scale < left + size + MARGIN_PIXELS &&
        -box[1] * scale > top - MARGIN_PIXELS && -box[3] * scale < top + size + MARGIN_PIXELS;
    for (const {colour, width, edges} of this.#strokes) {
      ctx.strokeStyle = colour;
      ctx.lineWidth = width * this.#widening(z);
      ctx.beginPath();
      for (const road of edges) {
        if (isNear(boxes[road])) {
          segments(road, scale, ctx.lineWidth / 2, (fromX, fromY, toX, toY) => {
            ctx.moveTo(fromX, fromY);
            ctx.lineTo(toX, toY);
          });
        }
      }
      ctx.stroke();
    }
  }

  /** Returns the road under a click, or null. */
  #nearest(latlng) {
    const zoom = this.map.getZoom();
    const click = this.map.project(latlng, zoom);
    let [found, least] = [null, CLICK_PIXELS];
    for (const {width, edges} of this.#strokes) {
      for (const road of edges) {
        segments(road, 2 ** zoom, width * this.#widening(zoom) / 2, (fromX, fromY, toX, toY) => {
          const distance = L.LineUtil.pointToSegmentDistance(click, L.point(fromX, fromY), L.point(toX, toY));
          if (distance <= least) {
            [found, least] = [road, distance];
          }
        });
      }
    }
    return found;
  }
}
