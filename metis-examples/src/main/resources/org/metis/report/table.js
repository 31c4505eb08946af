// The sortable table of results, and the glossary of its columns.
'use strict';
{
  const MEANINGS = {
    co2Tonnes: 'Tonnes that all vehicles emit in SUMO, those still under way at the end included.',
    meanSeconds: 'Mean seconds from planned departure to arrival in SUMO, waiting to enter included.',
    teleports: 'How often SUMO lifted a stuck vehicle out of a jam. Many of them flatter the other figures.',
    unfinished: 'Vehicles that had not arrived when the simulation ended.',
    roadCoverage: "The share of the network's length that some route uses.",
    redundancy: 'The edges of all routes over the distinct edges: 1 if no two routes overlap.',
    timeRedundancy: 'Redundancy among trips that depart within five minutes of each other.',
    overloadedEdges: 'Roads whose hourly volume exceeds their capacity.',
    peakLoad: 'The highest volume over capacity of any road.',
    meanFreeFlowSeconds: 'Mean seconds that the routes take on empty roads.',
    meanBprSeconds: 'Mean seconds when each road is slowed by its volume over capacity. It ignores queues at junctions.',
    meanDetour: "A route's free-flow time over that of the trip's fastest, on average.",
    detour95: 'The detour that 95% of trips stay within.',
    worstDetour: 'The greatest detour of any trip.',
    unroutable: 'Trips without a route. They are in none of the other figures.',
    routingSeconds: 'Wall-clock seconds to assign all trips, on the machine that did the run.',
  };
  const MISHAPS = ['unfinished', 'unroutable'];
  const MARKED = ['co2Tonnes', 'meanSeconds', 'timeRedundancy', 'meanBprSeconds'];

  const columns = study.metrics.filter(({key}) => key in MEANINGS &&
      !(MISHAPS.includes(key) && study.rows.every(row => row.mean[key] === 0)));
  const showAll = byId('all-rows').querySelector('input');
  const order = {key: null, sign: 1};

  function heading({key, heading}) {
    const onclick = () => {
      order.sign = order.key === key ? -order.sign : 1;
      order.key = key;
      draw();
      byId('results').querySelector('[aria-sort] button').focus();
    };
    const cell = element('th', {scope: 'col'},
        element('button', {onclick, title: MEANINGS[key]}, heading.replace('CO2', 'CO\u2082')));
    if (order.key === key) {
      cell.setAttribute('aria-sort', order.sign > 0 ? 'ascending' : 'descending');
    }
    return cell;
  }

  function cell(row, key) {
    const marked = MARKED.includes(key) && study.rows.length > 1 &&
        row.mean[key] === lowest(study.rows, key).mean[key];
    const spread = row.runs > 1 ? [element('small', {}, ` \u00b1${metricText(key, row.deviation[key])}`)] : [];
    return element('td', {className: marked ? 'lowest' : ''}, metricText(key, row.mean[key]), ...spread);
  }

  function draw() {
    const rows = [...(showAll.checked ? study.rows : shownRows)];
    if (order.key) {
      rows.sort((a, b) => order.sign * (a.mean[order.key] - b.mean[order.key]));
    }
    byId('results').replaceChildren(
        element('thead', {}, element('tr', {}, element('th', {scope: 'col'}, 'Strategy'), ...columns.map(heading))),
        element('tbody', {}, ...rows.map(row => element('tr', {},
            element('th', {scope: 'row'}, swatch(colourOf(row)), row.label),
            ...columns.map(({key}) => cell(row, key))))));
  }

  const mostRuns = Math.max(...study.rows.map(row => row.runs));
  byId('table-note').append(
      mostRuns > 1 ? `\u00b1 is the standard deviation over ${mostRuns} seeded runs. ` : 'Each row is one run. ',
      simulated ? '' : 'Nothing was simulated, so there is no CO\u2082; "metis compare --simulate" adds it. ',
      'Click a heading to sort.');
  byId('all-rows').hidden = shownRows.length === study.rows.length;
  showAll.onchange = draw;
  byId('glossary').append(...columns.map(({key, heading}) =>
      element('div', {}, element('dt', {}, heading.replace('CO2', 'CO\u2082')), element('dd', {}, MEANINGS[key]))));
  draw();
}
