#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace dubins_bounds::ui {

/// Finite numbers apart by commas or spaces. Throws `InputError`, quoting what is no number.
std::vector<double> parse_number_list(std::string_view text);

std::string number_list_text(std::span<const double> numbers, std::string_view separator);

}  // namespace dubins_bounds::ui
