// What the table, the charts and the map share. Users' text enters the page only as text nodes.
'use strict';

const study = JSON.parse(document.getElementById('data').textContent);
const shownRows = study.rows.filter(row => row.shown);

const KINDS = {
  metis: {name: 'METIS', colour: '#0b6e75'},
  ablation: {name: 'METIS less one part', colour: '#7fbfc2'},
  baseline: {name: 'Baselines', colour: '#9aa5b1'},
  other: {name: 'Beyond the paper', colour: '#d9822b'},
  reference: {name: "SUMO's own routing", colour: '#8a76b5'},
};

const byId = id => document.getElementById(id);
const colourOf = row => KINDS[row.kind].colour;
const subscript = text => text.replaceAll('CO2', 'CO\u2082');
const metricOf = key => study.metrics.find(metric => metric.key === key);

/** Returns the row with the least of a metric, if any has it. */
function lowest(rows, key) {
  return rows.filter(row => key in row.mean).sort((a, b) => a.mean[key] - b.mean[key])[0];
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function swatch(colour) {
  const made = element('i');
  made.style.background = colour;
  return made;
}

function number(value, decimals = 0) {
  return value === undefined ? 'n/a' : value.toLocaleString('en-US',
      {minimumFractionDigits: decimals, maximumFractionDigits: decimals});
}

function metricText(key, value) {
  return number(value, metricOf(key).decimals);
}

document.title = `${study.title} \u2013 METIS report`;
byId('title').append(study.title);
byId('facts').append(study.facts.join(' \u00b7 '));
byId('headline').append(...study.claims.map(({subject, rest}) =>
    element('p', {}, element('b', {}, subject), subscript(rest))));
byId('caveats').append(...study.caveats.map(text => element('p', {}, subscript(text))));
byId('assumed').hidden = study.assumptions.length === 0;
byId('assumed').querySelector('ul').append(...study.assumptions.map(text => element('li', {}, text)));
