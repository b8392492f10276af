// Appended to the app's module. Emscripten's GLFW listens on the whole window, where it swallows
// Tab and Backspace, and on the document, which would keep a removed figure alive. The page has
// its own input layer (web/page), so GLFW is left to make the window and its context only.
/* global Browser, GLFW */
for (const name of Object.keys(GLFW)) {
  if (/^on(Gamepad|Key|Blur|Mouse|Drop|Drag)/.test(name)) GLFW[name] = null;
}
Browser.initted = true;
