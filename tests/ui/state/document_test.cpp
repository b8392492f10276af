#include "state/document.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("a gesture is one step of the history") {
  Document document;
  for (const double radius : {1, 2, 3}) document.edit({.radius = radius});
  document.end_gesture();
  document.edit({.radius = 4});

  document.undo();
  CHECK(document.problem().radius == 3);
  document.undo();
  CHECK(document.problem().radius == 0);
  CHECK_FALSE(document.can_undo());
  document.redo();
  CHECK(document.problem().radius == 3);
  document.edit({.radius = 5});
  CHECK_FALSE(document.can_redo());
}

TEST_CASE("what changes nothing leaves no step") {
  Document document;
  const auto revision = document.revision();
  document.edit({});
  document.undo();
  CHECK(document.revision() == revision);
  document.edit({.radius = 1});
  document.edit({});
  document.end_gesture();
  CHECK_FALSE(document.can_undo());
}

TEST_CASE("only another problem, or undoing one, is a new generation") {
  Document document;
  document.replace({.radius = 1});
  const auto generation = document.generation();
  document.edit({.radius = 2});
  document.undo();
  CHECK(document.generation() == generation);
  document.undo();
  CHECK(document.generation() > generation);
}

TEST_CASE("the history forgets its oldest steps") {
  Document document;
  for (int step = 1; step <= 150; ++step) document.replace({.radius = 1.0 * step});
  while (document.can_undo()) document.undo();
  CHECK(document.problem().radius == 50);
}

}  // namespace dubins_bounds::ui
