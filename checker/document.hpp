#pragma once

#include <cstddef>
#include <istream>
#include <string>

#include "fields.hpp"

// Reading a file that anyone may have written. Both functions throw `std::runtime_error`.

namespace dubins_check {

inline constexpr std::size_t kMostBytes = 500'000'000;
/// Of brackets within brackets. It also limits the recursion over the tree.
inline constexpr std::size_t kMostDepth = 1000;

/// Refuses a file of more than `kMostBytes`, unread if it can tell its size.
std::string read_text(std::istream& file);

/// Refuses, before it builds anything, text that is nested too deeply or that two programs could
/// read differently.
Json parse_strictly(const std::string& text);

}  // namespace dubins_check
