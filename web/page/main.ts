// The whole page: one stage, with its state in the address.
import { HistoryEntry, pageAddress } from "./history_entry";
import { Stage } from "./stage";

document.getElementById("not-running")?.remove();
const entry = new HistoryEntry();
const stage = new Stage(document.querySelector("main") ?? document.body, {
  embedded: window.parent !== window,
  link: () => location.hash.slice(1),
  storeLink: (fragment) => entry.storeLink(fragment),
  journal: entry,
  pageAddress,
});
if (window.parent === window) stage.focus();

addEventListener("hashchange", () => {
  entry.follow();
  stage.openLink(location.hash.slice(1));
});
// A reload may follow at once on the end of an edit.
for (const type of ["pointerup", "keyup", "beforeunload"]) {
  addEventListener(type, () => entry.flush());
}
