import type { Journal } from "./stage";

/** Safari allows a page 100 changes of address in 30 seconds. */
const WRITE_GAP_MS = 350;
/** Some 20,000 solves of a study. Each write copies all of it. */
const MOST_JOURNAL_LENGTH = 2e6;

export const pageAddress = (): string => location.href.replace(/#.*/, "");

/**
 * What a reload finds: the address, and the journal beside it in the tab's history. Unlike the
 * browser's storage, that is shared with no other tab or frame, and needs no permission.
 */
export class HistoryEntry implements Journal {
  #journal = (history.state as { journal?: string } | null)?.journal ?? "";
  #fragment: string | undefined;
  #unwritten = false;
  #pause: number | undefined;

  read(): string {
    return this.#journal;
  }

  write(lines: string, afresh: boolean): void {
    if (afresh) this.#journal = "";
    if (this.#journal.length > MOST_JOURNAL_LENGTH) return;
    this.#journal += lines;
    this.#change();
  }

  storeLink(fragment: string): void {
    this.#fragment = fragment;
    this.#change();
  }

  /** The user has gone to another fragment, whose entry takes over the journal. */
  follow(): void {
    this.#fragment = undefined;
    if (this.#journal) this.#change();
  }

  flush(): void {
    if (!this.#unwritten) return;
    try {
      const address = this.#fragment === undefined ? null : `${pageAddress()}#${this.#fragment}`;
      history.replaceState({ journal: this.#journal }, "", address);
    } catch {
      // Some sandboxed frames have no address to change. Share still gives the link.
    }
    this.#fragment = undefined;
    this.#unwritten = false;
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => {
      this.#pause = undefined;
      this.flush();
    }, WRITE_GAP_MS);
  }

  #change(): void {
    this.#unwritten = true;
    if (this.#pause === undefined) this.flush();
  }
}
