// The whole page: one stage, with its state in the address.
import { Stage } from "./stage";

/** Safari allows a page 100 changes of address in 30 seconds. */
const ADDRESS_GAP_MS = 350;

const pageAddress = () => location.href.replace(/#.*/, "");

let unwritten: string | undefined;
let pause: number | undefined;

function writeAddress(): void {
  if (unwritten === undefined) return;
  try {
    history.replaceState(null, "", `${pageAddress()}#${unwritten}`);
  } catch {
    // Some sandboxed frames have no address to change. Share still gives the link.
  }
  unwritten = undefined;
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    pause = undefined;
    writeAddress();
  }, ADDRESS_GAP_MS);
}

document.getElementById("not-running")?.remove();
const stage = new Stage(document.querySelector("main") ?? document.body, {
  embedded: window.parent !== window,
  link: () => location.hash.slice(1),
  storeLink(fragment) {
    unwritten = fragment;
    if (pause === undefined) writeAddress();
  },
  pageAddress,
});
if (window.parent === window) stage.focus();

addEventListener("hashchange", () => {
  unwritten = undefined;
  stage.openLink(location.hash.slice(1));
});
// A reload may follow at once on the end of an edit.
for (const type of ["pointerup", "keyup", "beforeunload"]) addEventListener(type, writeAddress);
