// The two maps side by side: their controls, what each shows, and the chosen road's figures.
'use strict';

const mapRows = shownRows.filter(row => row.volumes.length > 0);
if (study.map && mapRows.length === 0) {
  byId('no-map').textContent = 'There is no map, because the stored runs number the roads otherwise.';
}
byId('no-map').hidden = mapRows.length > 0;
byId('map-card').hidden = mapRows.length === 0;
if (mapRows.length > 0) {
  const MOST_IDS_LISTED = 500;
  const changed = {name: 'changed road', colour: '#c2189b', edges: Object.keys(study.map.changed).map(Number)};
  const halves = [...document.querySelectorAll('.half')];
  halves.splice(mapRows.length).forEach(half => half.remove());
  const menus = halves.map(half => half.querySelector('select'));
  const panes = halves.map(half => new Pane(half.querySelector('.map'), choose));
  const timeline = new Timeline(() => choose(null));
  let chosen = null;
  let drawings = 0;

  function choose(road) {
    chosen = road;
    if (road !== null) {
      timeline.pause();
    }
    redraw();
  }

  /** The fastest routes stand beside the best, or before beside after. */
  function openingRows() {
    const best = lowest(mapRows.filter(row => row.stage !== 'before'), study.criterion) ?? mapRows[0];
    const others = mapRows.filter(row => row !== best);
    const isFoil = row => (best.stage ? row.stage === 'before' && row.strategy === best.strategy : row.strategy === 'aon');
    return [others.find(isFoil) ?? others[0] ?? best, best];
  }

  function colouring(side, sides) {
    const {row, traffic, users} = sides[side];
    if (users) {
      return userStrokes(users.loads, Math.max(...sides.map(each => volumesOf(each.row)[chosen])));
    }
    if (byId('view').value === 'queues') {
      return queueStrokes(row, traffic?.queuesByFrame.get(timeline.frame));
    }
    return byId('view').value === 'difference' && side === 1 ? differenceStrokes(row, sides[0].row) : loadStrokes(row);
  }

  function caption({row, traffic}) {
    const totals = [...new Set([study.criterion, study.time])]
        .map(key => `${metricOf(key).heading.replace(/ [ts]$/, '')} ${metricText(key, row.mean[key])} ${key.endsWith('Tonnes') ? 't' : 's'}`);
    return subscript(totals.join(' \u00b7 ')) + (traffic ? '' : ` \u00b7 METIS ${row.version} stored no queues or routes`);
  }

  function queueNote({traffic}) {
    const locked = traffic.gridlock
        ? ` Traffic first locked up at junction ${traffic.gridlock.junction}, at ${clock(traffic.gridlock.seconds)}.` : '';
    return element('p', {className: 'standing'},
        element('b', {}, number(traffic.queuing[timeline.frame] ?? 0)), ` vehicles stand in queues, by the estimate.${locked}`);
  }

  function roadFigures({row, traffic, users}) {
    const road = roads[chosen];
    const supply = supplyOf(row, chosen);
    const lines = [
      ['Volume', number(volumesOf(row)[chosen])],
      ['Lanes and speed', supply.closed ? 'closed' : `${supply.lanes}, ${number(supply.kmh)} km/h`],
      ['Capacity an hour', number(supply.capacity)],
      ['Volume over capacity', number(volumeOverCapacity(row, chosen), 2)],
      ['K_road, sources and ends', `${road.source}, ${road.end}`],
    ];
    return element('div', {className: 'road'}, element('strong', {}, road.id),
        element('table', {}, ...lines.map(cells => element('tr', {}, ...cells.map(text => element('td', {}, text))))),
        ...(users ? tripList(users, traffic.allTrips) : []));
  }

  function tripList({ids, loads}, allTrips) {
    const count = `${number(ids.length)} ${ids.length === 1 ? 'trip uses' : 'trips use'} it`;
    const more = ids.length > MOST_IDS_LISTED ? ` and ${number(ids.length - MOST_IDS_LISTED)} more` : '';
    const cell = text => `"${text.replaceAll('"', '""')}"`;
    const table = [...loads].sort((a, b) => b[1] - a[1]).map(([road, load]) => `${cell(roads[road].id)},${load}\n`);
    const href = `data:text/csv;charset=utf-8,${encodeURIComponent(`edge,volume\n${table.join('')}`)}`;
    return [
      element('details', {}, element('summary', {}, allTrips ? count : `${count} in a sample`),
          element('p', {className: 'trips'}, ids.slice(0, MOST_IDS_LISTED).join(', ') + more)),
      element('a', {href, download: 'through.csv'}, 'Their load on each road, as CSV'),
      allTrips ? '' : element('p', {className: 'muted'},
          'The page holds a sample of the trips, and scales its loads up. "metis measure --through" counts them all.'),
    ];
  }

  function legend({title, strokes}) {
    return element('div', {className: 'legend'}, element('b', {}, title),
        ...[...strokes, ...(changed.edges.length ? [changed] : [])]
            .map(({name, colour}) => element('span', {}, swatch(colour), name)));
  }

  async function redraw() {
    const drawing = ++drawings;
    byId('map-card').ariaBusy = 'true';
    const rows = menus.map(menu => mapRows[menu.value]);
    const traffics = await Promise.all(rows.map(trafficOf));
    if (drawing !== drawings) {
      return;
    }
    const sides = rows.map((row, i) => (
      {row, traffic: traffics[i], users: chosen !== null && traffics[i] && usersOf(row, traffics[i], chosen)}));
    const showsQueues = byId('view').value === 'queues' && traffics.some(Boolean);
    byId('timeline').hidden = !showsQueues;
    if (showsQueues) {
      timeline.span(traffics);
    }
    const colourings = sides.map((_, side) => colouring(side, sides));
    const marks = [changed, {colour: '#1b2430', edges: chosen === null ? [] : [chosen]}];
    sides.forEach((side, i) => {
      panes[i].show(colourings[i].strokes, marks);
      halves[i].querySelector('.totals').textContent = caption(side);
      halves[i].querySelector('.below').replaceChildren(
          chosen !== null ? roadFigures(side) : showsQueues && side.traffic ? queueNote(side) : '');
    });
    byId('legends').replaceChildren(
        ...colourings.filter(({title}, i) => i === 0 || title !== colourings[0].title).map(legend));
    byId('clear').hidden = chosen === null;
    byId('map-card').ariaBusy = 'false';
  }

  const opening = openingRows();
  menus.forEach((menu, side) => {
    menu.append(...mapRows.map((row, i) => new Option(row.label, i)));
    menu.value = mapRows.indexOf(opening[side]);
    menu.onchange = redraw;
  });
  if (panes.length > 1) {
    panes[0].follow(panes[1]);
  } else {
    byId('view').querySelector('[value=difference]').remove();
  }
  if (!mapRows.some(row => row.traffic)) {
    byId('view').querySelector('[value=queues]').remove();
  } else if (!opening.every(row => row.traffic)) {
    byId('view').value = 'load';
  }
  byId('view').onchange = byId('clear').onclick = () => {
    timeline.pause();
    choose(null);
  };
  byId('find').onchange = ({target}) => {
    const road = roads.find(({id}) => id === target.value)?.twinOf ?? null;
    target.setCustomValidity(road === null && target.value ? 'No road has this id.' : '');
    target.reportValidity();
    if (road !== null) {
      panes[0].map.panTo(L.latLngBounds(course(road)).getCenter(), {animate: false});
    }
    choose(road);
  };
  byId('map-note').append('Click a road to see whose trips use it.',
      mapRows.some(row => row.runs > 1) ? ' The maps show the first run.' : '',
      study.basis === 'SIMULATED' && mapRows.some(row => row.traffic)
          ? ` Queues are estimates by METIS's traffic model, not SUMO's. ${study.estimateError}` : '');
  redraw();
}
