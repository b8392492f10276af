#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "dubins_bounds/output.hpp"
#include "solve/solve_state.hpp"

namespace dubins_bounds::ui {

/// A button for each format that can hold the problem, with the settings that they read.
class SaveMenu {
 public:
  void draw(Context& context, SolveState& state);

 private:
  struct Entry {
    const OutputFormat* format = nullptr;
    std::string obstacle;  ///< Why it cannot be written, or empty.
  };

  void check_formats(const Document& document, const OutputSettings& settings);
  void draw_buttons(Context& context, const SolveState& state, const OutputSettings& settings,
                    bool missions);

  std::vector<Entry> entries_;
  /// What `entries_` were checked for.
  std::uint64_t revision_ = 0;
  OutputSettings checked_;
  double path_step_ = 0;
};

}  // namespace dubins_bounds::ui
