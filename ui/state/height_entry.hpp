#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "state/document.hpp"

namespace dubins_bounds::ui {

/// What the targets' heights have in common. A mission's take-off and landing do not count.
struct CommonHeight {
  std::optional<double> metres{};
  /// `kUnstated` also where the frames differ.
  AltitudeFrame frame = AltitudeFrame::kUnstated;
  /// Of those that there are, even if they differ.
  std::optional<double> highest{};

  static CommonHeight of(const Problem& problem);
};

/// The height of every target and its frame, as the user enters them one after the other.
///
/// Half of an entry may make no sense yet: "above home" for a table of ground elevations, or 80 for
/// elevations of 400 m. It then waits here, and the problem stays as it is. So the two fields show
/// either the problem's heights, or an `obstacle` to saving.
class HeightEntry {
 public:
  /// Call it after each change to the document. Another problem starts afresh.
  void follow(const Document& document);

  [[nodiscard]] std::string text() const;
  [[nodiscard]] AltitudeFrame frame() const { return waiting_frame_.value_or(common_.frame); }
  [[nodiscard]] bool heights_vary() const { return common_.highest && !common_.metres; }
  [[nodiscard]] bool is_unreadable() const;
  /// What the entry still needs, as a sentence.
  [[nodiscard]] std::optional<std::string> obstacle() const;

  /// These two give `problem` with the entry, or unchanged while that must wait. The text may be
  /// "120", "90,5" or "400 ft AGL". An empty one takes back what was waiting.
  [[nodiscard]] Problem type(Problem problem, std::string_view text);
  [[nodiscard]] Problem choose(Problem problem, AltitudeFrame chosen);

  /// Gives `next`, which is about to replace the document's problem, what the user gave that.
  /// Returns whether there was anything.
  bool carry_over(const Document& document, Problem& next);

 private:
  Problem give(Problem problem, std::optional<double> metres, AltitudeFrame given_frame);

  std::uint64_t revision_ = 0;
  std::uint64_t generation_ = 0;
  CommonHeight common_;
  std::string waiting_text_;
  std::optional<AltitudeFrame> waiting_frame_;
  /// What the problem had in common before the user's first entry.
  std::optional<CommonHeight> original_;
};

}  // namespace dubins_bounds::ui
