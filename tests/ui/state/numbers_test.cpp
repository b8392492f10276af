#include "state/numbers.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("numbers read as people write them") {
  CHECK(fixed_text(1234567.891, 1) == "1,234,567.9");
  CHECK(fixed_text(-999.96, 1) == "-1,000.0");
  CHECK(fixed_text(-0.001, 1) == "0.0");
  CHECK(short_text(1234, 2) == "1200");
  CHECK(short_text(0.1 + 0.2) == "0.3");
}

TEST_CASE("steps are round") {
  CHECK(round_step(100) == 100);
  CHECK(round_step(101) == 200);
  CHECK(round_step(0.6) == 1);
  CHECK(snapped(0.31, 0.1) == 0.3);
  CHECK_FALSE(std::signbit(snapped(-0.01, 0.1)));
}

}  // namespace dubins_bounds::ui
