#include "state/height_entry.hpp"

#include <catch2/catch.hpp>

#include "ui/square_tour.hpp"

namespace dubins_bounds::ui {
namespace {

/// Four targets with the ground's elevations, 410 to 440 m.
struct Hillside {
  Hillside() {
    for (std::size_t index = 0; index < ground.targets.size(); ++index) {
      ground.targets[index].altitude = 410 + 10 * index;
      ground.targets[index].altitude_frame = AltitudeFrame::kSeaLevel;
    }
    document.replace(ground);
    entry.follow(document);
  }
  void take(Problem problem) {
    document.edit(std::move(problem));
    document.end_gesture();
    entry.follow(document);
  }
  void type(std::string_view text) { take(entry.type(document.problem(), text)); }
  void choose(AltitudeFrame frame) { take(entry.choose(document.problem(), frame)); }
  void check_waiting() const {
    CHECK(entry.obstacle());
    CHECK(document.problem() == ground);
  }
  void check_given(double metres, AltitudeFrame frame) const {
    CHECK_FALSE(entry.obstacle());
    CHECK(entry.frame() == frame);
    for (const Target& target : document.problem().targets) {
      CHECK(target.altitude.value_or(0) == Approx(metres));
      CHECK(target.altitude_frame == frame);
    }
  }

  Problem ground = square_problem();
  Document document;
  HeightEntry entry;
};

}  // namespace

TEST_CASE_METHOD(Hillside, "a height and its frame may be entered in either order") {
  const bool is_frame_first = GENERATE(false, true);
  const AltitudeFrame frame = GENERATE(AltitudeFrame::kHome, AltitudeFrame::kTerrain);
  is_frame_first ? choose(frame) : type("80");
  check_waiting();
  is_frame_first ? type("80") : choose(frame);
  check_given(80, frame);
  CHECK(entry.text() == "80");
}

TEST_CASE_METHOD(Hillside, "a height is read as people write it") {
  const auto [text, metres, frame] = GENERATE(table<std::string, double, AltitudeFrame>({
      {" 520 m", 520, AltitudeFrame::kSeaLevel},
      {"490,5", 490.5, AltitudeFrame::kSeaLevel},
      {"2000ft", 609.6, AltitudeFrame::kSeaLevel},
      {"80 m AGL", 80, AltitudeFrame::kTerrain},
  }));
  type(text);
  check_given(metres, frame);
}

TEST_CASE_METHOD(Hillside, "what is no height stays in the field until it is taken back") {
  const std::string text = GENERATE("1,200", "12o", "80 90", "nan", "1e9", "80 yards");
  type(text);
  choose(AltitudeFrame::kHome);
  check_waiting();
  CHECK(entry.text() == text);
  type("");
  CHECK_FALSE(entry.obstacle());
  CHECK(entry.frame() == AltitudeFrame::kSeaLevel);
}

TEST_CASE_METHOD(Hillside, "another reading of a file gets the height, unless that was undone") {
  type("80 m AGL");
  const bool is_undone = GENERATE(false, true);
  if (is_undone) document.undo();
  Problem next = square_problem();
  CHECK(entry.carry_over(document, next) == !is_undone);
  CHECK(next.targets[3].altitude == (is_undone ? std::nullopt : std::optional(80.0)));
}

}  // namespace dubins_bounds::ui
