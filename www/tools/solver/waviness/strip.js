// The frames of a passage as they arrive, and the ranges that hold them all.

/** @import { Noted, Passage, PassageFrame, PassageProgress, SmoothContact } from "../../../oilfilm.js" */

/** Under this share of the smooth peak pressure, a wide gap is the inlet's or the exit's. */
const LOADED = 0.3;

export class Strip {
  /** @type {PassageFrame[]} A finer grid's replace a coarser one's, in place. */
  frames = [];
  /** How many there will be. */
  count = 0;
  /** @type {Noted<Passage> | undefined} Once it is solved. */
  passage;
  /** @type {SmoothContact | undefined} */
  smooth;
  /** @type {PassageFrame | undefined} The very first, whose extent the pictures keep. */
  first;
  /** The share of the work that is done. */
  progress = 0;
  /** So far: the least film, the greatest inside the contact, and the highest pressure on the centre line. */
  reach = { thinnest: Infinity, thickest: 0, pressure: 0 };

  /** @param {PassageProgress} progress */
  add({ frame, index, count, smooth, progress }) {
    Object.assign(this, { count, smooth, progress });
    this.frames[index] = frame;
    this.#take(frame);
  }

  /** @param {Noted<Passage>} passage Its extremes become frames too. */
  finish(passage) {
    const { frames, thinnest, highest, smooth } = passage;
    const extremes = [thinnest, highest].flatMap((moment) => moment?.frame ?? []);
    const byTime = new Map([...frames, ...extremes].map((frame) => [frame.time, frame]));
    this.frames = [...byTime.values()].sort((a, b) => a.time - b.time);
    Object.assign(this, { passage, count: this.frames.length, smooth: smooth ?? this.smooth });
    for (const frame of this.frames) this.#take(frame);
  }

  /** The share of the passage that can be shown. */
  ready() {
    return this.count > 1 ? (this.frames.length - 1) / (this.count - 1) : 1;
  }

  /** @param {number} time From 0 to 1. The last frame stands in for those still to come. */
  at(time) {
    return this.frames[Math.min(Math.round(time * (this.count - 1)), this.frames.length - 1)];
  }

  /** @param {PassageFrame} frame */
  timeOf({ time }) {
    return this.frames.findIndex((frame) => frame.time === time) / Math.max(1, this.count - 1);
  }

  /** @param {PassageFrame} frame */
  #take(frame) {
    const { reach, smooth } = this;
    const { x, film, pressure } = frame.along;
    this.first ??= frame;
    const loaded =
      smooth?.along.x.filter((_, i) => smooth.along.pressure[i] > LOADED * smooth.maxPressure) ?? x;
    reach.thinnest = frame.field.film.reduce((a, b) => Math.min(a, b), reach.thinnest);
    x.forEach((place, i) => {
      reach.pressure = Math.max(reach.pressure, pressure[i]);
      if (place >= loaded[0] && place <= loaded[loaded.length - 1])
        reach.thickest = Math.max(reach.thickest, film[i]);
    });
  }
}
