import type { FrameLoop } from "./frame_loop";
import type { Modifiers } from "./input_queue";

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const PLAIN_KEYS = new Set([...ARROWS, "Backspace", "Delete", "Enter", "Escape", " "]);
/** In an embedded figure these scroll the page, unless text is being edited. */
const PAGING_KEYS = new Set(["PageUp", "PageDown", "Home", "End"]);
/** With Ctrl or ⌘. Every other combination is the browser's. */
const SHORTCUTS = new Set(["z", "y"]);
const EDITING_SHORTCUTS = new Set([...ARROWS, "a", "c", "x", "Backspace", "Home", "End"]);

/** Phone keyboards report Backspace only by deleting, so the hidden field holds something. */
const PADDING = "  ";

/** ⌘ counts as Ctrl, so that the app need not know the system. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): Modifiers {
  return { ctrl: event.ctrlKey || event.metaKey, shift: event.shiftKey };
}

/**
 * Keys and text. While the app edits text, a hidden field has the focus: it calls up a phone's
 * keyboard, and receives the text that comes without key events.
 */
export class KeyboardInput {
  readonly #surface: HTMLElement;
  readonly #field: HTMLInputElement;
  readonly #loop: FrameLoop;
  readonly #embedded: boolean;
  #fieldText = PADDING;
  /** The text fields that a run of Tabs has passed, negated for Shift+Tab. */
  readonly #tabbedFrom = new Set<number>();

  constructor(surface: HTMLElement, field: HTMLInputElement, loop: FrameLoop, embedded: boolean) {
    this.#surface = surface;
    this.#field = field;
    this.#loop = loop;
    this.#embedded = embedded;
    surface.addEventListener("keydown", (event) => this.#keyDown(event));
    surface.addEventListener("keyup", (event) => loop.input.setModifiers(modifiersOf(event)));
    surface.addEventListener("focusout", (event) => this.#focusOut(event));
    surface.addEventListener("pointerdown", (event) => this.#placeField(event));
    field.addEventListener("input", (event) => this.#fieldChanged(event as InputEvent));
    field.addEventListener("compositionend", () => this.#resetField());
  }

  /** Moves the focus to or from the hidden field, as the app starts or stops editing text. */
  followApp(editing: boolean): void {
    if (editing && this.#surface.matches(":focus")) {
      this.#field.focus({ preventScroll: true });
      this.#resetField();
    } else if (!editing && this.#field.matches(":focus")) {
      this.#surface.focus({ preventScroll: true });
    }
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { input, feedback } = this.#loop;
    const modifiers = modifiersOf(event);
    const character = Array.from(event.key).length === 1;
    const key = character ? event.key.toLowerCase() : event.key;
    input.setModifiers(modifiers);

    if (!event.altKey && this.#takes(key, modifiers, feedback.textField)) {
      input.press(key, { text: key === " " ? key : "" });
    } else if (character && !modifiers.ctrl && !event.altKey && event.target !== this.#field) {
      input.type(event.key);
    } else {
      return;
    }
    event.preventDefault();
    this.#loop.flush();
  }

  #takes(key: string, { ctrl, shift }: Modifiers, textField: number): boolean {
    const editing = textField !== 0;
    if (ctrl) return SHORTCUTS.has(key) || (editing && EDITING_SHORTCUTS.has(key));
    if (key === "Tab") return editing && this.#tabsOn(shift ? -textField : textField);
    return PLAIN_KEYS.has(key) || (PAGING_KEYS.has(key) && (editing || !this.#embedded));
  }

  /** Tab walks the text fields. ImGui would go round for ever, so a second lap leaves the app. */
  #tabsOn(field: number): boolean {
    const [first = field] = this.#tabbedFrom;
    if (Math.sign(first) !== Math.sign(field)) this.#tabbedFrom.clear();
    if (this.#tabbedFrom.has(field)) return false;
    this.#tabbedFrom.add(field);
    return true;
  }

  #focusOut(event: FocusEvent): void {
    const staysInside = this.#surface.contains(event.relatedTarget as Node | null);
    // Going to another window, perhaps to copy something, leaves the edit open.
    if (staysInside || this.#field.matches(":focus")) return;
    this.#tabbedFrom.clear();
    this.#loop.input.setModifiers({ ctrl: false, shift: false });
    this.#loop.input.interrupt();
    this.#loop.request();
  }

  /** A phone keeps the focused field clear of its keyboard, so it lies where the finger was. */
  #placeField(event: PointerEvent): void {
    this.#tabbedFrom.clear();
    this.#field.style.top = `${event.offsetY}px`;
  }

  /** Replays the field's change as keys. A keyboard may rewrite the whole word being composed. */
  #fieldChanged(event: InputEvent): void {
    const before = Array.from(this.#fieldText);
    const after = Array.from(this.#field.value);
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;

    const { input } = this.#loop;
    // AltGr arrives as Ctrl and Alt, and ImGui drops text that is typed with Ctrl.
    input.setModifiers({ ctrl: false, shift: false });
    for (let gone = same; gone < before.length; gone++) input.press("Backspace");
    input.type(after.slice(same).join(""));
    this.#fieldText = this.#field.value;
    if (!event.isComposing) this.#resetField();
    this.#loop.flush();
  }

  #resetField(): void {
    this.#field.value = this.#fieldText = PADDING;
    this.#field.setSelectionRange(PADDING.length, PADDING.length);
  }
}
