#include "state/share.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("embed code keeps the link inside its attribute") {
  CHECK_THAT(iframe_code("https://example.org/?q=\"<", "a=1&b=2"),
             Catch::StartsWith(R"(<iframe src="https://example.org/?q=&quot;&lt;#a=1&amp;b=2" )"));
  CHECK(element_code("https://example.org/app/index.html?x=/", "a=1") ==
        "<script src=\"https://example.org/app/dubins-bounds.js\"></script>\n"
        "<dubins-bounds link=\"a=1\"></dubins-bounds>");
  CHECK(share_link("", "a=1") == "index.html#a=1");
}

TEST_CASE("a link is told from a file") {
  CHECK(fragment_in("https://example.org/#radius=1&targets=0,0\n") == "radius=1&targets=0,0");
  CHECK(fragment_in("targets=0,0") == "targets=0,0");
  for (const char* text : {"", "0,0", "#radius=5\n0,0\n1,1", "tour.csv", R"({"a":"#b=1"})"}) {
    CHECK_FALSE(fragment_in(text));
  }
}

}  // namespace dubins_bounds::ui
