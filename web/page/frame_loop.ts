import { InputQueue } from "./input_queue";
import type { CanvasApp, Feedback } from "./module";

/** ImGui lays some things out from the frame before, so a change takes this many to settle. */
const SETTLING_FRAMES = 3;
/** Browsers hold back animation frames from hidden pages, but solves there must still go on. */
const UNSEEN_FRAME_MS = 250;
/** Too short to feel like waiting, and long enough for the first result of some dozen targets. */
const LONGEST_HOLD_MS = 70;
const KEPT_TIMINGS = 1000;

export interface FrameListener {
  /** Just before the canvas is painted. Returns whether it can be seen. */
  beforePaint(): boolean;
  afterSteps(feedback: Feedback): void;
  onCrash(error: unknown): void;
}

/** Runs the app's frames when there is a reason to, and never otherwise. */
export class FrameLoop {
  readonly input = new InputQueue();
  feedback: Feedback = { cursor: "default", textField: 0, overScrolling: false, animating: false };
  frames = 0;
  /** The app's own time for each of the latest frames, without the painting. */
  readonly frameMilliseconds: number[] = [];

  readonly #app: CanvasApp;
  readonly #listener: FrameListener;
  #pending: { frame: number; timer: number } | undefined;
  #framesOwed = 0;
  #lastStepAt = performance.now();
  #holding = false;
  /** When painting was first held back since the last paint. */
  #heldSince: number | undefined;
  #stepping = false;
  #stopped = false;

  constructor(app: CanvasApp, listener: FrameListener) {
    this.#app = app;
    this.#listener = listener;
  }

  get idle(): boolean {
    return !this.#pending;
  }

  /** Whether the app has seen all input so far, and has had time to lay itself out after it. */
  get settled(): boolean {
    return this.input.empty && this.#framesOwed === 0;
  }

  /** Asks for a frame, and for `frames` of them before the app counts as settled. */
  request(frames = SETTLING_FRAMES): void {
    this.#framesOwed = Math.max(this.#framesOwed, frames);
    this.#schedule();
  }

  /**
   * Lets the app see the queued input now. Browsers allow a file picker, the clipboard or a phone's
   * keyboard only while the event that asks for it is being handled.
   */
  flush(): void {
    this.#guarded(() => this.#drain());
    this.request();
  }

  /**
   * Leaves the last picture up for a moment, or until `release`. An edit's first result is about to
   * come: a picture without it would only flicker, and a slow paint would keep it waiting.
   */
  hold(): void {
    if (this.input.buttons !== 0) return;
    this.#holding = true;
    this.#heldSince ??= performance.now();
  }

  release(): void {
    this.#holding = false;
  }

  #run(): void {
    this.#guarded(() => {
      this.#unschedule();
      if (this.#holding && performance.now() - (this.#heldSince ?? 0) < LONGEST_HOLD_MS) {
        this.#schedule();
        return;
      }
      this.#holding = false;
      this.#heldSince = undefined;
      const seen = this.#listener.beforePaint();
      this.#framesOwed = Math.max(this.#framesOwed - 1, 0);
      this.#drain();
      if (seen) this.#app.paint();
      if (this.#framesOwed > 0 || (seen && this.feedback.animating)) this.#schedule();
    });
  }

  stop(): void {
    this.#stopped = true;
    this.#unschedule();
  }

  /** The app's own calls can raise events, such as a change of focus, in the middle of a frame. */
  #guarded(steps: () => void): void {
    if (this.#stopped || this.#stepping) return;
    this.#stepping = true;
    try {
      steps();
    } catch (error) {
      this.#listener.onCrash(error);
    } finally {
      this.#stepping = false;
    }
  }

  #drain(): void {
    do {
      const now = performance.now();
      // ImGui needs time to pass between frames, and the clock is coarse.
      const seconds = Math.max((now - this.#lastStepAt) / 1000, 1e-4);
      this.#lastStepAt = now;
      this.feedback = this.#app.step(this.input.take(), seconds);
      this.frames++;
      this.frameMilliseconds.push(performance.now() - now);
      if (this.frameMilliseconds.length > KEPT_TIMINGS) this.frameMilliseconds.shift();
    } while (!this.input.empty);
    this.#listener.afterSteps(this.feedback);
  }

  #schedule(): void {
    if (this.#stopped) return;
    this.#pending ??= {
      frame: requestAnimationFrame(() => this.#run()),
      timer: window.setTimeout(() => this.#run(), UNSEEN_FRAME_MS),
    };
  }

  #unschedule(): void {
    if (!this.#pending) return;
    cancelAnimationFrame(this.#pending.frame);
    clearTimeout(this.#pending.timer);
    this.#pending = undefined;
  }
}
