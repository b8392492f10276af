import type { FrameLoop } from "./frame_loop";
import { modifiersOf } from "./keyboard";
import type { Point } from "./module";

/** One notch of a wheel, in each `WheelEvent.deltaMode`: pixels, lines and pages. */
const NOTCH = [100, 3, 1];
/** A touchpad's pinch comes as Ctrl and a wheel: this many pixels of it zoom by a factor of e. */
const PINCH_PIXELS = 100;
/** Ctrl and a real wheel's notch would otherwise leap. */
const MOST_PINCH_PIXELS = 25;

function spanOf([a, b]: [Point, Point]) {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, width: Math.hypot(a.x - b.x, a.y - b.y) };
}

/** Mouse, pen, touch and wheel. An `embedded` app leaves scrolling to the page around it. */
export class PointerInput {
  readonly #surface: HTMLElement;
  readonly #loop: FrameLoop;
  readonly #embedded: boolean;
  readonly #fingers = new Map<number, Point>();
  /** From the second finger's landing until the last one lifts. */
  #pinching = false;

  constructor(surface: HTMLElement, loop: FrameLoop, embedded: boolean) {
    this.#surface = surface;
    this.#loop = loop;
    this.#embedded = embedded;
    surface.style.touchAction = embedded ? "pan-y" : "none";
    surface.addEventListener("pointerdown", (event) => this.#down(event));
    surface.addEventListener("pointermove", (event) => this.#move(event));
    surface.addEventListener("pointerup", (event) => this.#up(event));
    surface.addEventListener("pointercancel", (event) => this.#cancel(event));
    surface.addEventListener("pointerleave", () => this.#leave());
    surface.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    surface.addEventListener("touchmove", (event) => this.#claim(event), { passive: false });
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
    // The browser would move the focus from the hidden text field back to the surface.
    surface.addEventListener("mousedown", (event) => event.preventDefault());
  }

  #position(event: MouseEvent): Point {
    const box = this.#surface.getBoundingClientRect();
    // Slide shows scale their content with a transform.
    const scale = this.#surface.offsetWidth / Math.round(box.width);
    return { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale };
  }

  #focused(): boolean {
    return this.#surface.matches(":focus-within");
  }

  #follow(event: PointerEvent): void {
    const { input } = this.#loop;
    input.setModifiers(modifiersOf(event));
    input.move(this.#position(event));
    // A drag that began elsewhere on the page is no press here.
    if (event.type === "pointerdown" || input.buttons !== 0) input.setButtons(event.buttons);
  }

  #down(event: PointerEvent): void {
    if (event.isTrusted) this.#surface.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") this.#fingers.set(event.pointerId, this.#position(event));
    else this.#focus();
    if (this.#fingers.size > 1) {
      if (!this.#pinching) this.#loop.input.interrupt();
      this.#pinching = true;
    } else {
      this.#follow(event);
    }
    this.#loop.flush();
  }

  #move(event: PointerEvent): void {
    const before = [...this.#fingers.values()];
    if (this.#fingers.has(event.pointerId)) {
      this.#fingers.set(event.pointerId, this.#position(event));
    }
    if (!this.#pinching) {
      this.#follow(event);
    } else if (before.length === 2) {
      const from = spanOf(before as [Point, Point]);
      const { x, y, width } = spanOf([...this.#fingers.values()] as [Point, Point]);
      const factor = from.width > 0 && width > 0 ? width / from.width : 1;
      this.#loop.input.pinch({ x, y, factor, dx: x - from.x, dy: y - from.y });
    }
    this.#loop.request();
  }

  #up(event: PointerEvent): void {
    this.#focus();
    if (!this.#pinching) this.#follow(event);
    this.#lift(event);
    this.#loop.flush();
  }

  #cancel(event: PointerEvent): void {
    this.#loop.input.interrupt();
    this.#lift(event);
    this.#loop.request();
  }

  #lift(event: PointerEvent): void {
    this.#fingers.delete(event.pointerId);
    if (this.#fingers.size === 0) this.#pinching = false;
  }

  #leave(): void {
    if (this.#loop.input.buttons !== 0) return;
    this.#loop.input.move(undefined);
    this.#loop.request();
  }

  #focus(): void {
    if (!this.#focused()) this.#surface.focus({ preventScroll: true });
  }

  /** Whether the user has chosen this figure, and points at a part of it that scrolls. */
  #scrollsInside(): boolean {
    return this.#focused() && this.#loop.feedback.overScrolling;
  }

  /** Keeps the page still under a pinch, and under a finger on something that can be dragged. */
  #claim(event: TouchEvent): void {
    const holds = this.#loop.feedback.cursor !== "default";
    if (event.cancelable && (this.#pinching || holds || this.#scrollsInside())) {
      event.preventDefault();
    }
  }

  #wheel(event: WheelEvent): void {
    const { ctrl, shift } = modifiersOf(event);
    if (this.#embedded && !ctrl && !this.#scrollsInside()) return;
    event.preventDefault();
    const { input } = this.#loop;
    const at = this.#position(event);
    const notch = NOTCH[event.deltaMode] ?? 1;
    input.setModifiers({ ctrl: false, shift });
    input.move(at);
    if (ctrl) {
      const pixels = (event.deltaY / notch) * PINCH_PIXELS;
      const limited = Math.max(-MOST_PINCH_PIXELS, Math.min(pixels, MOST_PINCH_PIXELS));
      input.pinch({ ...at, factor: Math.exp(-limited / PINCH_PIXELS), dx: 0, dy: 0 });
    } else {
      input.wheel(-event.deltaX / notch, -event.deltaY / notch);
    }
    this.#loop.request();
  }
}
