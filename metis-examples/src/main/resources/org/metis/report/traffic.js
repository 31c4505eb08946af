// A run's queues and routes, which MapTraffic.java packs. Twins of an edge count as one road.
'use strict';

const roads = study.map?.roads ?? [];

/** Returns a promise of a row's traffic, or of null for a run that 1.0.0 stored. */
function trafficOf(row) {
  row.unpacked ??= row.traffic ? unpack(row.traffic).then(arrange) : Promise.resolve(null);
  return row.unpacked;
}

function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

function add(totals, key, amount) {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

function arrange({queues, tripIds, routes, ...rest}) {
  const queuesByFrame = new Map();
  for (const {edge, frame, tenths} of queues) {
    if (!queuesByFrame.has(frame)) {
      queuesByFrame.set(frame, new Map());
    }
    add(queuesByFrame.get(frame), roads[edge].twinOf, tenths / 10);
  }
  const leaving = [];
  roads.forEach(({from}, edge) => (leaving[from] ??= []).push(edge));
  const trips = routes.map((steps, i) => {
    let edge = -1;
    const passed = Int32Array.from(steps, step => {
      edge = step < 0 ? -1 - step : leaving[roads[edge].to][step];
      return roads[edge].twinOf;
    });
    return {id: tripIds[i], passed};
  });
  return {...rest, queuesByFrame, trips};
}

/** Returns the vehicles on each road. */
function volumesOf(row) {
  if (!row.byRoad) {
    row.byRoad = new Int32Array(roads.length);
    row.volumes.forEach((volume, edge) => (row.byRoad[roads[edge].twinOf] += volume));
  }
  return row.byRoad;
}

/**
 * Returns the trips that use a road and their load on every road, as SelectLink does in Java. A
 * sample's loads are scaled up so that the road itself has its true volume.
 */
function usersOf(row, traffic, road) {
  const trips = traffic.trips.filter(({passed}) => passed.includes(road));
  const loads = new Map();
  trips.forEach(({passed}) => passed.forEach(other => add(loads, other, 1)));
  const scale = volumesOf(row)[road] / loads.get(road);
  loads.forEach((load, other) => loads.set(other, Math.round(load * scale)));
  return {ids: trips.map(({id}) => id), loads};
}

/** Returns a road's lanes, speed and capacity on the network that a row ran on. */
function supplyOf(row, road) {
  return (row.stage === 'after' && study.map.changed[road]) || roads[road].supply;
}

function volumeOverCapacity(row, road) {
  return volumesOf(row)[road] / study.map.periodHours / supplyOf(row, road).capacity;
}
