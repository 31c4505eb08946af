// The sortable table of results, and the glossary of its columns.
'use strict';
{
  const MEANINGS = {
    co2Tonnes: 'Tonnes that all vehicles emit in SUMO, those still under way at the end included.',
    meanSeconds: 'Mean seconds from planned departure to arrival in SUMO, waiting to enter included.',
    teleports: 'How often SUMO lifted a stuck vehicle out of a jam. Many of them flatter the other figures.',
    unfinished: 'Vehicles that had not arrived when the simulation ended.',
    estimatedCo2Tonnes: "Tonnes that all vehicles emit in METIS's traffic model. \"metis compare --simulate\" asks SUMO instead.",
    estimatedMeanSeconds: 'Mean seconds from planned departure to arrival in that model, waiting to enter included.',
    estimatedWaitingSeconds: 'The part of those for which a vehicle stands in traffic or waits to enter.',
    estimatedTeleports: 'How often the model moved a stuck vehicle on. Where that is often, the estimate is rough.',
    estimatedUnfinished: 'Vehicles that had not arrived when the model stopped.',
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
  const MARKED = [study.criterion, study.time, 'timeRedundancy'];

  const columns = study.metrics.filter(({key}) => key in MEANINGS);
  const mixed = study.rows.some(row => row.version !== study.rows[0].version || row.version.includes(' and '));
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
        element('button', {onclick, title: MEANINGS[key]}, subscript(heading)));
    if (order.key === key) {
      cell.setAttribute('aria-sort', order.sign > 0 ? 'ascending' : 'descending');
    }
    return cell;
  }

  function cell(row, key) {
    const marked = MARKED.includes(key) && key in row.mean && study.rows.length > (row.stage ? 2 : 1) &&
        row.mean[key] === lowest(study.rows.filter(({stage}) => stage === row.stage), key)?.mean[key];
    const spread = row.runs > 1 && key in row.mean ? [element('small', {}, ` \u00b1${metricText(key, row.deviation[key])}`)] : [];
    return element('td', {className: marked ? 'lowest' : ''}, metricText(key, row.mean[key]), ...spread);
  }

  function draw() {
    const rows = [...(showAll.checked ? study.rows : shownRows)];
    if (order.key) {
      rows.sort((a, b) => order.sign * ((a.mean[order.key] ?? Number.MAX_VALUE) - (b.mean[order.key] ?? Number.MAX_VALUE)));
    }
    byId('results').replaceChildren(
        element('thead', {}, element('tr', {}, element('th', {scope: 'col'}, 'Strategy'), ...columns.map(heading))),
        element('tbody', {}, ...rows.map(row => element('tr', {},
            element('th', {scope: 'row'}, swatch(colourOf(row)), row.label,
                mixed ? element('small', {}, ` by ${row.version}`) : ''),
            ...columns.map(({key}) => cell(row, key))))));
  }

  const mostRuns = Math.max(...study.rows.map(row => row.runs));
  byId('table-note').append(
      mostRuns > 1 ? `\u00b1 is the standard deviation over ${mostRuns} seeded runs. ` : 'Each row is one run. ',
      'Click a heading to sort.');
  byId('all-rows').hidden = shownRows.length === study.rows.length;
  showAll.onchange = draw;
  byId('glossary').append(...columns.map(({key, heading}) =>
      element('div', {}, element('dt', {}, subscript(heading)), element('dd', {}, MEANINGS[key]))));
  draw();
}
