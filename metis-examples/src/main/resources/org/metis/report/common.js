// What the table, the charts and the map share. Users' text enters the page only as text nodes.
'use strict';

const study = JSON.parse(document.getElementById('data').textContent);
const shownRows = study.rows.filter(row => row.shown);
const simulated = study.criterion === 'co2Tonnes';

const KINDS = {
  metis: {name: 'METIS', colour: '#0b6e75'},
  ablation: {name: 'METIS less one part', colour: '#7fbfc2'},
  baseline: {name: 'Baselines', colour: '#9aa5b1'},
  other: {name: 'Beyond the paper', colour: '#d9822b'},
  reference: {name: "SUMO's own routing", colour: '#8a76b5'},
};

const byId = id => document.getElementById(id);
const colourOf = row => KINDS[row.kind].colour;
const lowest = (rows, key) => rows.reduce((a, b) => (b.mean[key] < a.mean[key] ? b : a));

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
  return number(value, study.metrics.find(metric => metric.key === key).decimals);
}

/** Without a simulation, the paper's stand-in for CO2 is time redundancy. */
const winner = lowest(shownRows, simulated ? 'co2Tonnes' : 'timeRedundancy');

function claim(key, phrase, unit) {
  const row = lowest(study.rows, key);
  const fastest = study.rows.find(other => other.strategy === 'aon');
  const gain = fastest ? 100 * (1 - row.mean[key] / fastest.mean[key]) : 0;
  const margin = gain >= 0.05 ? `, ${number(gain, 1)}% less than if all take their fastest route` : '';
  return element('p', {}, element('b', {}, row.label), ` ${phrase}: ${metricText(key, row.mean[key])}${unit}${margin}.`);
}

function headline() {
  return simulated
      ? [claim('co2Tonnes', 'emits the least CO\u2082', ' t'), claim('meanSeconds', 'has the shortest mean trip', ' s')]
      : [claim('timeRedundancy', 'has the lowest time redundancy', ''),
        claim('meanBprSeconds', 'has the shortest mean trip by the BPR estimate, which ignores queues', ' s')];
}

document.title = `${study.title} \u2013 METIS report`;
byId('title').append(study.title);
byId('facts').append(study.facts.join(' \u00b7 '));
byId('headline').append(...headline());
byId('headline').hidden = study.rows.length < 2;
