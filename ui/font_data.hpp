#pragma once

#include <span>

namespace dubins_bounds::ui {

/// DejaVu Sans as TrueType files. The build cuts them to the characters that
/// web/tools/subset_font.js lists, and writes these two functions.
std::span<const unsigned char> regular_font();
std::span<const unsigned char> bold_font();

}  // namespace dubins_bounds::ui
