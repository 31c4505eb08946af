// The time slider, over a chart of how many vehicles stand in queues on each of the two maps.
'use strict';

const PLAY_MILLISECONDS = 450;

function clock(seconds) {
  const minutes = Math.floor(seconds / 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

class Timeline {
  #slider = byId('time');
  #player = null;
  #isSet = false;

  constructor(onMove) {
    this.#slider.oninput = () => {
      this.pause();
      onMove();
    };
    const step = () => {
      const atEnd = this.frame >= +this.#slider.max;
      this.#slider.value = atEnd ? this.#slider.min : this.frame + 1;
      if (this.frame >= +this.#slider.max) {
        this.pause();
      }
      onMove();
    };
    byId('play').onclick = () => {
      if (this.#player) {
        this.pause();
      } else {
        this.#player = setInterval(step, PLAY_MILLISECONDS);
        byId('play').textContent = 'Pause';
        step();
      }
    };
  }

  get frame() {
    return +this.#slider.value;
  }

  pause() {
    clearInterval(this.#player);
    this.#player = null;
    byId('play').textContent = 'Play';
  }

  /** Spans the traffic of the maps, some of which may be null. It opens at the longest queues. */
  span(traffics) {
    const points = traffics.flatMap(traffic => Object.entries(traffic?.queuing ?? {}));
    const frames = points.length ? points.map(([frame]) => +frame) : [0];
    const [min, max] = [Math.min(...frames), Math.max(...frames)];
    const [peakFrame, peak] = points.reduce((a, b) => (b[1] > a[1] ? b : a), [min, 0]);
    Object.assign(this.#slider, {min, max, value: this.#isSet ? this.frame : peakFrame});
    this.#isSet = true;
    byId('queuing').querySelectorAll('polyline').forEach((line, side) => {
      const queuing = traffics[side]?.queuing;
      const point = i => `${100 * i / (max - min || 1)},${100 - 96 * (queuing[min + i] ?? 0) / (peak || 1)}`;
      line.setAttribute('points', queuing ? Array.from({length: max - min + 1}, (_, i) => point(i)).join(' ') : '');
    });
    const {frameSeconds} = traffics.find(Boolean);
    const period = `${clock(this.frame * frameSeconds)} to ${clock((this.frame + 1) * frameSeconds)}`;
    byId('clock').textContent = this.#slider.ariaValueText = period;
  }
}
