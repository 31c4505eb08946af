// The paper's figures: bars for each measure, the correlation, the ablations and the sweeps.
'use strict';
{
  const BAR_PIXELS = 24;
  const INK = '#1b2430';
  const [criterionName, criterionAxis] = {
    SIMULATED: ['CO\u2082', 'tonnes of CO\u2082'],
    ESTIMATED: ['estimated CO\u2082', 'estimated tonnes of CO\u2082'],
    BPR: ['BPR time', 'mean BPR seconds'],
  }[study.basis];
  /** A study of changes draws its ablations and sweeps on the changed network. */
  const latestRows = study.rows.filter(row => row.stage !== 'before');

  Object.assign(Chart.defaults, {animation: false, maintainAspectRatio: false, color: '#5d6877', locale: 'en-US'});
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  Chart.defaults.borderColor = '#eceef1';
  Chart.defaults.plugins.legend.display = false;

  function figure(title, caption, height, config) {
    const canvas = element('canvas', {role: 'img', ariaLabel: `${title}. ${caption}`});
    const frame = element('div', {}, canvas);
    frame.style.height = `${height}px`;
    byId('charts').append(element('figure', {className: 'card'},
        element('h3', {}, title), element('p', {className: 'muted'}, caption), frame));
    new Chart(canvas, config);
  }

  /** Returns a plug-in that paints over each point of the first data set. */
  function overlay(paint) {
    return {
      afterDatasetsDraw(chart) {
        chart.ctx.save();
        Object.assign(chart.ctx, {
          fillStyle: INK, strokeStyle: INK, lineWidth: 1, textBaseline: 'middle',
          font: `12px ${Chart.defaults.font.family}`,
        });
        const taken = [];
        chart.getDatasetMeta(0).data.forEach((point, i) => paint(chart, point, i, taken));
        chart.ctx.restore();
      },
    };
  }

  function line(ctx, fromX, fromY, toX, toY) {
    ctx.beginPath();
    ctx.moveTo(fromX, fromY);
    ctx.lineTo(toX, toY);
    ctx.stroke();
  }

  const barColour = row => colourOf(row) + (row.stage === 'before' ? '70' : '');

  function bars(title, caption, rows, key, scale = 'linear') {
    const sorted = rows.filter(row => key in row.mean).sort((a, b) => a.mean[key] - b.mean[key]);
    const values = overlay(({ctx, scales}, bar, i) => {
      const mean = sorted[i].mean[key];
      const spread = scale === 'linear' ? sorted[i].deviation[key] : 0;
      const end = spread ? scales.x.getPixelForValue(mean + spread) : bar.x;
      if (spread) {
        line(ctx, scales.x.getPixelForValue(Math.max(0, mean - spread)), bar.y, end, bar.y);
      }
      ctx.fillText(metricText(key, mean), end + 5, bar.y);
    });
    const x = scale === 'linear' ? {beginAtZero: true}
        : {type: scale, min: 0.001, ticks: {maxRotation: 0, callback: decade}, grid: {display: false}};
    figure(title, caption, 40 + BAR_PIXELS * sorted.length, {
      type: 'bar',
      data: {
        labels: sorted.map(row => row.label),
        datasets: [{data: sorted.map(row => row.mean[key]), backgroundColor: sorted.map(barColour), borderRadius: 2}],
      },
      options: {
        indexAxis: 'y', layout: {padding: {right: 48}},
        scales: {x, y: {grid: {display: false}, ticks: {autoSkip: false, color: INK}}},
      },
      plugins: [values],
    });
  }

  function decade(value) {
    const exponent = Math.log10(value);
    return Math.abs(exponent - Math.round(exponent)) < 1e-9 ? String(+value.toPrecision(1)) : null;
  }

  /** Writes a point's name on the first side where it covers no other. */
  function label(ctx, text, point, taken) {
    const width = ctx.measureText(text).width;
    const [right, left] = [point.x + 8, point.x - 8 - width];
    const spots = [0, -13, 13, -26, 26].flatMap(dy => [right, left].map(x => ({x, y: point.y + dy, width})));
    const isFree = spot => spot.x + width < ctx.canvas.clientWidth && taken.every(other =>
        Math.abs(other.y - spot.y) >= 12 || other.x > spot.x + width || spot.x > other.x + other.width);
    const spot = spots.find(isFree) ?? spots[0];
    taken.push(spot);
    ctx.fillText(text, spot.x, spot.y);
  }

  function correlation() {
    const rows = study.rows.filter(row => row.correlated);
    const points = rows.map(row => ({x: row.mean.timeRedundancy, y: row.mean.co2Tonnes}));
    const mean = term => points.reduce((sum, point) => sum + term(point), 0) / points.length;
    const [meanX, meanY] = [mean(p => p.x), mean(p => p.y)];
    const slope = mean(p => (p.x - meanX) * (p.y - meanY)) / mean(p => (p.x - meanX) ** 2);
    const xs = points.map(point => point.x);
    const fit = [Math.min(...xs), Math.max(...xs)].map(x => ({x, y: meanY + slope * (x - meanX)}));
    const names = overlay((chart, point, i, taken) => {
      if (i === 0) {
        taken.push(...chart.getDatasetMeta(0).data.map(({x, y}) => ({x: x - 5, y, width: 10})));
      }
      label(chart.ctx, rows[i].strategy, point, taken);
    });
    figure('Time redundancy and CO\u2082',
        `Pearson's r is ${number(study.correlation, 2)} over ${rows.length} strategies, each at its best setting.`, 300, {
          type: 'scatter',
          data: {datasets: [
            {data: points, backgroundColor: rows.map(colourOf), borderWidth: 0, pointRadius: 5},
            {data: fit, showLine: true, pointRadius: 0, borderColor: '#9aa5b1', borderWidth: 1, borderDash: [5, 4]},
          ]},
          options: {scales: {x: axis('time redundancy'), y: axis(criterionAxis)}},
          plugins: [names],
        });
  }

  function axis(text) {
    return {title: {display: true, text}, grace: '8%'};
  }

  function ablations() {
    const parts = latestRows.filter(row => row.best && row.kind === 'ablation');
    if (parts.length === 0) {
      return;
    }
    const baselines = latestRows.filter(row => row.kind === 'baseline');
    const rows = [...parts, ...latestRows.filter(row => row.shown && row.kind === 'metis')];
    bars(`Ablations: ${criterionAxis}`,
        'M1 penalises whole routes, M2 nothing, and M3 picks an alternative at random. Grey is the best baseline.',
        baselines.length ? [...rows, lowest(baselines, study.criterion)] : rows, study.criterion);
  }

  /** Draws the criterion over one setting, with the strategy's others at their best. */
  function sensitivity(best, key) {
    const others = Object.keys(best.settings).filter(other => other !== key);
    const rows = latestRows
        .filter(row => row.strategy === best.strategy && Number.isFinite(+row.settings[key]))
        .filter(row => others.every(other => row.settings[other] === best.settings[other]))
        .sort((a, b) => a.settings[key] - b.settings[key]);
    if (rows.length < 2) {
      return;
    }
    const spreads = overlay(({ctx, scales}, point, i) => {
      const [mean, spread] = [rows[i].mean[study.criterion], rows[i].deviation[study.criterion]];
      line(ctx, point.x, scales.y.getPixelForValue(mean - spread), point.x, scales.y.getPixelForValue(mean + spread));
    });
    const ends = rows.flatMap(row => [-1, 1].map(sign => row.mean[study.criterion] + sign * row.deviation[study.criterion]));
    const held = others.map(other => `, with ${other}=${best.settings[other]}`).join('');
    figure(`${best.strategy}${best.stage ? ', after' : ''}: ${criterionName} against ${key}`, `Lowest at ${key}=${best.settings[key]}${held}.`, 300, {
      type: 'scatter',
      data: {datasets: [{
        data: rows.map(row => ({x: +row.settings[key], y: row.mean[study.criterion]})),
        showLine: true, borderWidth: 2, borderColor: colourOf(best), backgroundColor: colourOf(best),
        pointRadius: rows.map(row => (row === best ? 6 : 3)),
      }]},
      options: {scales: {
        x: {title: {display: true, text: key}},
        y: {...axis(criterionAxis), suggestedMin: Math.min(...ends), suggestedMax: Math.max(...ends)},
      }},
      plugins: [spreads],
    });
  }

  byId('kinds').append(...Object.entries(KINDS)
      .filter(([kind]) => study.rows.some(row => row.kind === kind))
      .map(([, {name, colour}]) => element('span', {}, swatch(colour), name)));
  if (study.basis !== 'BPR') {
    const [suffix, source] = study.basis === 'SIMULATED' ? ['', 'in SUMO'] : [', estimated', "by METIS's traffic model"];
    bars(`CO\u2082${suffix}`, `Tonnes, ${source}. Less is better.`, shownRows, study.criterion);
    bars(`Trip time${suffix}`, `Mean seconds, ${source}. Less is better.`, shownRows, study.time);
  } else {
    bars('Overloaded roads', 'Roads whose hourly volume exceeds their capacity.', shownRows, 'overloadedEdges');
    bars('Trip time under load', 'Mean seconds, by the BPR estimate. Less is better.', shownRows, 'meanBprSeconds');
  }
  bars('Road coverage', "Percent of the network's length in use.", shownRows, 'roadCoverage');
  bars('Time redundancy', 'Routes on an edge within five minutes. Less is better.', shownRows, 'timeRedundancy');
  bars('Routing time', 'Seconds for all trips, on a logarithmic scale.', shownRows, 'routingSeconds', 'logarithmic');
  if (study.correlation !== null) {
    correlation();
  }
  ablations();
  latestRows.filter(row => row.best).forEach(best => Object.keys(best.settings).forEach(key => sensitivity(best, key)));
}
