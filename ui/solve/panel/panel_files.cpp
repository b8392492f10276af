
#include "files/file_opener.hpp"
#include "shell/widgets.hpp"
#include "solve/panel/solve_panel.hpp"
#include "state/share.hpp"

namespace dubins_bounds::ui {

void SolvePanel::draw_files(Context& context) {
  if (button(context, "open", "Open a file…", {.width = column_width(1), .primary = true}))
    context.platform.pick_file();
  explain(context, "Or drop or paste one: " + readable_formats() + ". Nothing leaves this device.");
  save_menu_.draw(context, state_);
}

void SolvePanel::draw_share(Context& context) {
  static constexpr std::array<std::string_view, 3> kKinds{"Link", "Iframe", "Element"};
  static constexpr std::array<std::string_view, 3> kUses{
      "Opens this very problem and view. It holds everything, so no server keeps your data.",
      "HTML that shows this page inside another, such as a course site.",
      "HTML for pages with several figures, which share one script."};
  static constexpr std::array kWriters{share_link, iframe_code, element_code};
  segmented(context, "share-kind", "Share as", kKinds, share_kind_);
  explain(context, kUses[share_kind_]);
  // In a field too, because an embedding page may forbid writing to the clipboard.
  const std::string text =
      kWriters[share_kind_](context.platform.page_address(), context.current_link());
  selectable_text(context, "share-text", "Text to share", text);
  if (button(context, "copy",
             text == copied_    ? "Copied"
             : share_kind_ == 0 ? "Copy the link"
                                : "Copy the code",
             {.width = column_width(1), .primary = true})) {
    context.platform.copy_text(text);
    copied_ = text;
  }
}

}  // namespace dubins_bounds::ui
