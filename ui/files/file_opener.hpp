#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "dubins_bounds/input.hpp"
#include "files/column_sheet.hpp"
#include "shell/context.hpp"

namespace dubins_bounds::ui {

/// Makes a file the problem, and keeps it for the other ways in which it could be read.
class FileOpener {
 public:
  explicit FileOpener(Context& context) : context_(context) {}

  /// Returns whether the problem was replaced, or the user is asked for its columns.
  bool open(std::string_view name, std::string_view bytes);

  [[nodiscard]] bool is_asking() const { return sheet_.has_value(); }
  /// The question of which column is which.
  void draw_question(Rect area);
  void drop_question() { sheet_.reset(); }

 private:
  bool read(const InputSettings& settings);
  void take(Input input, const InputSettings& settings);
  void add_offers(const Input& input, const InputSettings& settings, Message& message);
  void look_for_table();
  void ask_for_columns();

  Context& context_;
  std::string name_;
  std::string bytes_;
  /// Of the document that the file became. 0 until it has been read.
  std::uint64_t opened_generation_ = 0;
  std::optional<TablePreview> table_;
  std::optional<ColumnSheet> sheet_;
};

/// "a table, GPX, …", and ".csv,.tsv,.gpx,…" for a file picker.
std::string readable_formats();
std::string readable_extensions();

}  // namespace dubins_bounds::ui
