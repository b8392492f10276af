#pragma once

#include <vector>

#include "dtsp/model/instance.hpp"
#include "support/task.hpp"

namespace dubins_bounds::lines {

/// Stops whose lines lie side by side, in that order.
using Field = std::vector<int>;

/// Groups the lines among `stops` by where they lie, however they are listed, and puts fields that
/// are near each other in a row. It only guides the search: any grouping gives valid results.
Task find_fields(const Instance& instance, std::vector<int> stops, std::vector<Field>& fields);

}  // namespace dubins_bounds::lines
