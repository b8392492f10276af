#pragma once

#include <span>
#include <string>

#include "dubins_bounds/input.hpp"
#include "dubins_bounds/output.hpp"
#include "formats/catalogue/source.hpp"

// The one table of formats. Reading, writing, the command line's help and the page's menus all
// come from it: the last two through `input_formats` and `output_formats`.

namespace dubins_bounds {

struct FormatReader {
  InputFormat about{};
  Syntax syntax = Syntax::kText;
  /// Is asked only about a source of that syntax.
  bool (*recognises)(const Source&) = nullptr;
  Input (*read)(const Source&, const InputSettings&) = nullptr;
  /// For a format that holds a table, whose user may choose the columns. Beside a `read`, it serves
  /// only once they are chosen.
  TableText (*table)(const Source&) = nullptr;
};

/// What a writer is given.
struct Output {
  const Problem& problem;
  const Result& result;
  const OutputSettings& settings;
};

struct FormatWriter {
  OutputFormat about{};
  std::string (*write)(const Output&) = nullptr;
  /// If there is one: throws `InputError` for a problem that the format cannot hold.
  void (*check)(const Problem&, const OutputSettings&) = nullptr;
};

/// A format that is only read, or only written, leaves the other half empty.
struct Format {
  FormatReader reader{};
  FormatWriter writer{};
};

/// A file is read by the first row that recognises it.
std::span<const Format> format_table();

}  // namespace dubins_bounds
