#include "state/height_entry.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/mission/items/heights.hpp"
#include "formats/mission/items/imported_mission.hpp"
#include "formats/text/text.hpp"
#include "formats/titles/properties.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

/// Metres. Anything beyond is a slip of the finger.
constexpr double kLargestHeight = 100'000;

struct TypedHeight {
  double metres = 0;
  AltitudeFrame frame = AltitudeFrame::kUnstated;
};

/// Reads it as a table's cell would be read.
std::optional<TypedHeight> parse_height(std::string_view text) {
  const Measure measure = split_measure(text);
  const std::optional<double> number = number_in(measure);
  if (!number || measure.about.is_below || measure.about.is_ellipsoidal) return std::nullopt;
  const double metres = *number * metres_in(measure.about.unit).value_or(1);
  if (std::abs(metres) > kLargestHeight) return std::nullopt;
  return TypedHeight{metres, measure.about.frame};
}

bool has_flight_height(const Target& target) {
  try {
    return target_items(target).stand_in == StandIn::kNone;
  } catch (const InputError&) {
    return true;  // Saving the mission names the damage.
  }
}

}  // namespace

CommonHeight CommonHeight::of(const Problem& problem) {
  CommonHeight common;
  bool is_level = true;
  for (const Target& target : problem.targets) {
    if (!has_flight_height(target)) continue;
    if (!target.altitude) {
      is_level = false;
      continue;
    }
    if (!common.highest) common = {target.altitude, target.altitude_frame, target.altitude};
    is_level &= target.altitude == common.metres;
    if (target.altitude_frame != common.frame) {
      is_level = false;
      common.frame = AltitudeFrame::kUnstated;
    }
    common.highest = std::max(common.highest, target.altitude);
  }
  if (!is_level) common.metres.reset();
  return common;
}

void HeightEntry::follow(const Document& document) {
  if (document.generation() != generation_) *this = {};
  generation_ = document.generation();
  if (std::exchange(revision_, document.revision()) == document.revision()) return;
  common_ = CommonHeight::of(document.problem());
  if (waiting_text_.empty() && waiting_frame_ == common_.frame) waiting_frame_.reset();
}

std::string HeightEntry::text() const {
  constexpr int kShownDigits = 8;
  if (!waiting_text_.empty() || waiting_frame_ || !common_.metres) return waiting_text_;
  return short_text(*common_.metres, kShownDigits);
}

bool HeightEntry::is_unreadable() const {
  return !waiting_text_.empty() && !parse_height(waiting_text_);
}

std::optional<std::string> HeightEntry::obstacle() const {
  if (is_unreadable()) {
    constexpr std::size_t kLongestQuote = 16;
    return in_quotes(waiting_text_.substr(0, kLongestQuote)) +
           " is no height. Type one like 120, 90.5 or 400 ft, or empty the field.";
  }
  if (!waiting_text_.empty()) {
    return "Choose what this height is measured from. Above the sea, it may lie underground.";
  }
  if (!waiting_frame_) return std::nullopt;
  return common_.highest ? "Type a height too. The present ones are not measured from there."
                         : "Type a height too. The targets have none.";
}

Problem HeightEntry::type(Problem problem, std::string_view text) {
  waiting_text_ = trimmed(text);
  if (waiting_text_.empty()) waiting_frame_.reset();
  const std::optional<TypedHeight> typed = parse_height(waiting_text_);
  if (!typed) return problem;
  if (typed->frame != AltitudeFrame::kUnstated) {
    return give(std::move(problem), typed->metres, typed->frame);
  }
  // The file's heights above the sea may be the ground's. Only the user can put the flight lower.
  const bool is_too_low =
      common_.frame == AltitudeFrame::kSeaLevel && typed->metres < common_.highest;
  if (waiting_frame_ ? waiting_frame_ == AltitudeFrame::kUnstated : is_too_low) {
    waiting_frame_ = AltitudeFrame::kUnstated;
    return problem;
  }
  return give(std::move(problem), typed->metres, frame());
}

Problem HeightEntry::choose(Problem problem, AltitudeFrame chosen) {
  waiting_frame_ = chosen;
  if (!waiting_text_.empty()) {
    const std::optional<TypedHeight> typed = parse_height(waiting_text_);
    if (!typed || chosen == AltitudeFrame::kUnstated) return problem;
    return give(std::move(problem), typed->metres, chosen);
  }
  // Heights that vary take a frame only if they have none that says otherwise.
  Problem framed = problem;
  set_heights(framed, common_.metres, chosen);
  if (CommonHeight::of(framed).frame != chosen) return problem;
  return give(std::move(problem), common_.metres, chosen);
}

Problem HeightEntry::give(Problem problem, std::optional<double> metres,
                          AltitudeFrame given_frame) {
  set_heights(problem, metres, given_frame);
  if (!original_) original_ = common_;
  waiting_text_.clear();
  waiting_frame_.reset();
  return problem;
}

bool HeightEntry::carry_over(const Document& document, Problem& next) {
  follow(document);
  ++generation_;
  // An entry that has been undone is no longer the user's.
  const bool is_given =
      original_ && (original_->metres != common_.metres || original_->frame != common_.frame);
  original_.reset();
  if (!is_given) return false;
  original_ = CommonHeight::of(next);
  const Problem before = next;
  set_heights(next, common_.metres, common_.frame);
  return common_.metres || next != before;
}

}  // namespace dubins_bounds::ui
