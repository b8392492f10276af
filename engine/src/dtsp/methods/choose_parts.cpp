#include <algorithm>

#include "dtsp/methods/part_table.hpp"

namespace dubins_bounds {
namespace {

bool is_on_duty(const PartType& type, const Options& options, bool is_whole) {
  const bool leads = options.role != Role::kTour;
  if (type.lane == Lane::kBounds && options.certify) return type.duty == Duty::kCertificate;
  switch (type.duty) {
    case Duty::kUsual:
      return leads || type.lane == Lane::kTours;
    case Duty::kShared:
      return leads || options.helps_bound;
    case Duty::kEverywhere:
      return true;
    case Duty::kCertificate:
      return false;
    case Duty::kShow:
      return leads && is_whole && !options.certify;
  }
  return false;
}

void divide_memory(std::vector<ChosenPart>& parts, std::size_t bytes) {
  const auto forerunner = [&](const ChosenPart& part) {
    return std::find_if(parts.begin(), parts.end(), [&](const ChosenPart& other) {
      return other.type->name == part.type->follows;
    });
  };
  double total = 0;
  for (const ChosenPart& part : parts)
    total += forerunner(part) == parts.end() ? part.type->memory : 0;
  for (ChosenPart& part : parts) {
    const auto earlier = forerunner(part);
    const double share = part.type->memory / std::max(total, 1.0);
    part.bytes = earlier != parts.end()
                     ? earlier->bytes
                     : static_cast<std::size_t>(share * static_cast<double>(bytes));
  }
}

}  // namespace

std::vector<ChosenPart> choose_parts(const Instance& instance, const Setup& setup, bool is_whole,
                                     std::span<const PartType> table) {
  const Traits traits = traits_of(instance);
  Traits obeyed = Traits::kNone;
  std::vector<ChosenPart> parts;
  for (const PartType& type : table) {
    obeyed = obeyed | type.obeys;
    if (!includes(type.obeys | type.relaxes, traits) ||
        !is_on_duty(type, setup.options, is_whole) ||
        std::count(setup.left_out.begin(), setup.left_out.end(), type.name) > 0 ||
        !type.suits(instance, setup.budget.bytes)) {
      continue;
    }
    ChosenPart part{&type, 0, type.reduce != nullptr ? type.reduce(instance) : Reduction{}};
    if (type.reduce == nullptr || !part.reduction.pieces.empty()) parts.push_back(std::move(part));
  }
  if (!includes(obeyed, traits)) {
    throw InputError("the solver cannot keep to this: " + describe_traits(beyond(traits, obeyed)));
  }
  // A part that does not fit its share leaves it to the others.
  for (;;) {
    divide_memory(parts, setup.budget.bytes);
    const auto misfit = std::find_if(parts.begin(), parts.end(), [&](const ChosenPart& part) {
      return !part.type->suits(instance, part.bytes);
    });
    if (misfit == parts.end()) return parts;
    parts.erase(misfit);
  }
}

// NOLINTNEXTLINE(misc-no-recursion): each reduction drops a trait.
bool can_share_bound(const Instance& instance, const Budget& budget) {
  const Setup helper{{.role = Role::kTour, .helps_bound = true}, budget};
  for (const ChosenPart& part : choose_parts(instance, helper, false)) {
    if (part.type->duty != Duty::kShared) continue;
    return part.reduction.pieces.empty() ||
           can_share_bound(part.reduction.pieces.front(), {.bytes = part.bytes});
  }
  return false;
}

std::vector<std::string> part_names() {
  std::vector<std::string> names;
  for (const PartType& type : part_table()) names.emplace_back(type.name);
  return names;
}

}  // namespace dubins_bounds
