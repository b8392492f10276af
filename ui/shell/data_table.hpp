#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "shell/context.hpp"

namespace dubins_bounds::ui {

struct TableColumn {
  std::string title;
  bool is_text = false;  ///< Text stands on the left, figures on the right.
};

struct TableCell {
  std::string text{};
  /// A quiet second figure: beside the first where there is room, and otherwise under it.
  std::string note{};
};

struct TableRow {
  std::vector<TableCell> cells{};
  bool chosen = false;
  bool muted = false;
  bool starts_group = false;  ///< Has a hairline above it.
};

struct DataTable {
  std::vector<TableColumn> columns{};
  std::vector<TableRow> rows{};
  /// A table too wide for its window goes on underneath, where it repeats this many columns.
  std::size_t key_columns = 1;
  bool choosable = false;
};

struct TableResponse {
  std::optional<std::size_t> hovered;  ///< By the pointer or the keyboard's focus.
  std::optional<std::size_t> chosen;
};

/// Across the window. The landmarks are `id`, and "id.0", "id.1" and so on for choosable rows.
TableResponse data_table(Context& context, const std::string& id, const DataTable& table);

}  // namespace dubins_bounds::ui
