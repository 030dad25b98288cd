// Two charts that play through time, with play, pause, a scrubber and a way to save it.

import { html, patch } from "../../../ui/dom.js";
import { button } from "../../../ui/parts.js";
import { VIEWS } from "./fields.js";
import { animationSaver } from "./saving.js";

/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} Reel Pictures for times from 0 to 1.
 * @property {object} source What they are of.
 * @property {number} count
 * @property {number} ready The time up to which there are any.
 * @property {boolean} [isComing] Whether it is still being solved.
 * @property {(time: number) => Plot[]} plotsAt
 * @property {(time: number) => string} statusAt
 */

/** @typedef {"asked" | "by itself"} Playing By itself, it comes to rest once it is solved. */

const FRAME_MS = 60;

const CALM = matchMedia("(prefers-reduced-motion: reduce)");

/** @param {Context} context */
export function player(context) {
  const { key, value: usualTime } = VIEWS.time;
  const charts = [context.chart(), context.chart()];
  const pictures = html("div", { class: "charts inside" }, ...charts.map((chart) => chart.element));
  const scrubber = context.slider(VIEWS.time);
  const [input, reading] = /** @type {[HTMLInputElement, Element]} */ (
    [...scrubber.children].slice(1)
  );
  const toggle = button("Play", () => (playing ? pause() : play("asked")));
  const controls = html(
    "div",
    { class: "player" },
    toggle,
    html("div", { class: "sliders" }, scrubber),
  );
  const words = html("span");
  const saver = animationSaver(context, () => reel, pictures);

  /** @type {Reel | undefined} */
  let reel;
  /** @type {Playing | undefined} */
  let playing;
  let [time, hasLooped] = [0, false];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  /** @type {WeakSet<object>} */
  const started = new WeakSet();
  /** @type {unknown[]} */
  let drawn = [];
  const restingTime = () => Number(context.value(key));

  function draw() {
    if (!reel) return;
    if (!playing) time = restingTime();
    patch(words, reel.statusAt(time));
    const wanted = [
      reel.source,
      time,
      reel.isComing,
      context.value(VIEWS.view.key),
      context.units.system(),
    ];
    if (wanted.every((part, i) => part === drawn[i])) return;
    drawn = wanted;
    input.value = String(time);
    reading.textContent = `${Math.round(100 * time)}\u00a0%`;
    input.setAttribute("aria-valuetext", reading.textContent);
    reel.plotsAt(time).forEach((plot, i) => charts[i].show(plot));
  }

  /** @param {Playing | undefined} how */
  function setPlaying(how) {
    playing = how;
    toggle.textContent = how ? "Pause" : "Play";
    clearTimeout(timer);
  }

  function tick() {
    if (!reel || !playing) return;
    const [step, before] = [1 / (reel.count - 1), time];
    const next = time + step > 1 + step / 2 ? 0 : Math.min(time + step, 1);
    if (next <= reel.ready + 1e-9 && !document.hidden) time = next;
    const isHome = hasLooped && before < restingTime() && time >= restingTime();
    hasLooped ||= time < before;
    if (playing === "by itself" && isHome && !reel.isComing) setPlaying(undefined);
    else timer = setTimeout(tick, FRAME_MS);
    draw();
  }

  /** @param {Playing} how */
  function play(how) {
    setPlaying(how);
    hasLooped = false;
    timer = setTimeout(tick, FRAME_MS);
  }

  /** @param {number} at */
  function pause(at = time) {
    setPlaying(undefined);
    context.set({ [key]: String(Number(at.toFixed(4))) });
    draw();
  }

  const stop = () => setPlaying(undefined);
  scrubber.addEventListener("input", stop, { capture: true });
  context.signal.addEventListener("abort", stop);

  return {
    picture: [pictures, controls],
    status: html("div", { class: "status" }, words, saver.element),

    /**
     * @param {(Reel | undefined)[]} reels The solution's, which starts by itself, and the estimate's.
     * @param {string} idle What to say if there is neither.
     */
    show([solved, estimated], idle) {
      // A time that the reader has chosen outlasts new inputs.
      const mayStart = context.value(key) === usualTime;
      const willStart =
        !!solved && solved.count > 1 && mayStart && !CALM.matches && !started.has(solved.source);
      // A still picture waits for its own moment.
      const isReady = solved && (playing || willStart || solved.ready >= restingTime());
      const next = isReady ? solved : estimated;
      if (next?.source !== reel?.source && (playing === "by itself" || !next || next.count === 1))
        setPlaying(undefined);
      // The estimate's legends can be taller, and must not pull a slider from under a finger.
      const held = context.isDragging() && (pictures.style.height || `${pictures.offsetHeight}px`);
      pictures.style.cssText = held ? `height: ${held}; overflow: hidden` : "";
      reel = next;
      if (willStart) {
        started.add(solved.source);
        time = 0;
        if (!playing) play("by itself");
      }
      pictures.classList.toggle("outdated", !reel);
      controls.hidden = reel?.count === 1;
      toggle.disabled = !reel;
      saver.offer(reel);
      if (reel) draw();
      else patch(words, idle);
    },

    stop,

    /** @param {number} at */
    goTo(at) {
      pause(at);
      pictures.scrollIntoView({ block: "center", behavior: CALM.matches ? "auto" : "smooth" });
    },
  };
}
