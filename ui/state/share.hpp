#pragma once

#include <optional>
#include <string>
#include <string_view>

// Ways to hand on the app's state. `address` is the page's, or empty on the desktop.
namespace dubins_bounds::ui {

std::string share_link(std::string_view address, std::string_view fragment);
std::string iframe_code(std::string_view address, std::string_view fragment);
std::string element_code(std::string_view address, std::string_view fragment);

/// The fragment, if `text` is one of the app's links, with or without its address.
std::optional<std::string_view> fragment_in(std::string_view text);

}  // namespace dubins_bounds::ui
