#include "formats/common/area/polygon.hpp"

#include <algorithm>
#include <array>

#include "formats/text/text.hpp"

namespace dubins_bounds {

std::vector<Polygon> polygons_of(const Input& input) {
  std::vector<Polygon> polygons;
  for (const auto& rings : input.polygons) {
    const Target& about = input.polygon_details.at(polygons.size());
    polygons.push_back({rings.front(),
                        {rings.begin() + 1, rings.end()},
                        about.name,
                        about.altitude,
                        about.altitude_frame});
  }
  return polygons;
}

bool says_keep_out(std::string_view name) {
  constexpr std::array kPhrases = {" no fly",   " nofly",     " no flight", " nfz ",
                                   " no go ",   " nogo ",     " keep out",  " keepout",
                                   " obstacle", " exclusion", " flugverbot"};
  std::string words = " ";
  for (const char letter : lower_case(name) + ' ') {
    if (is_letter(letter) || words.back() != ' ') words += is_letter(letter) ? letter : ' ';
  }
  return std::any_of(kPhrases.begin(), kPhrases.end(),
                     [&words](const char* phrase) { return contains(words, phrase); });
}

}  // namespace dubins_bounds
