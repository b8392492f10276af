#include "dtsp/model/traits.hpp"

namespace dubins_bounds {

Traits traits_of(const Instance& instance) {
  // These bindings name every field, so a new rule does not compile until it has a trait here.
  const auto& [stops, radius, closed, first, last, precedences, fixed_order] = instance;
  Traits traits = Traits::kNone;
  const auto note = [&traits](bool holds, Traits trait) {
    if (holds) traits = traits | trait;
  };
  note(!closed || first || last, Traits::kEnds);
  note(!precedences.empty(), Traits::kPrecedence);
  note(fixed_order || stops.size() == 1, Traits::kOneOrder);
  for (const auto& [position, window, targets, reach, to, one_way] : stops) {
    note(window.width < kTwoPi, Traits::kWindows);
    note(reach > 0, Traits::kDiscs);
    note(to || one_way, Traits::kLines);
  }
  return traits;
}

std::string describe_traits(Traits traits) {
  std::string text;
  for (const auto& [trait, name] : {std::pair{Traits::kEnds, "ends"},
                                    {Traits::kWindows, "windows"},
                                    {Traits::kPrecedence, "precedence"},
                                    {Traits::kOneOrder, "a kept order"},
                                    {Traits::kDiscs, "discs"},
                                    {Traits::kLines, "lines"}}) {
    if (includes(traits, trait)) text += (text.empty() ? "" : ", ") + std::string(name);
  }
  return text;
}

}  // namespace dubins_bounds
