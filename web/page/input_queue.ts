import type { Input, Pinch, Point } from "./module";

const NOTHING_HAPPENS = {
  wheelX: 0,
  wheelY: 0,
  pinch: undefined,
  key: "",
  text: "",
  pasted: "",
  interrupted: false,
};

export interface Modifiers {
  ctrl: boolean;
  shift: boolean;
}

/**
 * ImGui sees only the state at each frame, so a press and release between two frames would be
 * lost. Here each change gets a frame of its own; only movements merge.
 */
export class InputQueue {
  #frames: Input[] = [];
  #lastIsMovement = false;
  #resting: Input = {
    ...NOTHING_HAPPENS,
    pointer: undefined,
    buttons: 0,
    ctrl: false,
    shift: false,
  };

  get empty(): boolean {
    return this.#frames.length === 0;
  }

  get buttons(): number {
    return this.#resting.buttons;
  }

  /** The next frame's input. */
  take(): Input {
    return this.#frames.shift() ?? this.#resting;
  }

  /** Holds from the next change on. */
  setModifiers({ ctrl, shift }: Modifiers): void {
    this.#resting = { ...this.#resting, ctrl, shift };
  }

  move(pointer: Point | undefined): void {
    this.#resting = { ...this.#resting, pointer };
    this.#movement().pointer = pointer;
  }

  wheel(x: number, y: number): void {
    const frame = this.#movement();
    frame.wheelX += x;
    frame.wheelY += y;
  }

  pinch(pinch: Pinch): void {
    const frame = this.#movement();
    const { factor, dx, dy } = frame.pinch ?? { factor: 1, dx: 0, dy: 0 };
    frame.pinch = { ...pinch, factor: factor * pinch.factor, dx: dx + pinch.dx, dy: dy + pinch.dy };
  }

  setButtons(buttons: number): void {
    if (buttons === this.#resting.buttons) return;
    this.#resting = { ...this.#resting, buttons };
    this.#change({});
  }

  /** Lets go of whatever is held or being edited, without clicking on anything. */
  interrupt(): void {
    this.#change({ interrupted: true });
    this.#resting = { ...this.#resting, pointer: undefined, buttons: 0 };
    this.#change({});
  }

  /** Down for one frame. The system repeats a held key, and a lost key-up cannot leave it stuck. */
  press(key: string, more: Partial<Input> = {}): void {
    this.#change({ ...more, key });
    this.#change({});
  }

  type(text: string): void {
    this.#change({ text });
  }

  #change(change: Partial<Input>): void {
    this.#frames.push({ ...this.#resting, ...change });
    this.#lastIsMovement = false;
  }

  #movement(): Input {
    const last = this.#frames.at(-1);
    if (last && this.#lastIsMovement) return last;
    const frame = { ...this.#resting };
    this.#frames.push(frame);
    this.#lastIsMovement = true;
    return frame;
  }
}
