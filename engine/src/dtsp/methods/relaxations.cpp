#include <algorithm>

#include "dtsp/lines/solve/survey_solver.hpp"
#include "dtsp/methods/reductions.hpp"
#include "dtsp/model/precedence_groups.hpp"
#include "dtsp/shapes/tours/mend_order.hpp"
#include "dtsp/tours/first_order.hpp"

// tests/dtsp/methods/reductions_test.cpp compares each with brute force.

namespace dubins_bounds {
namespace {

using shapes::operator-;

/// Stages are worth a bound of their own unless one has more than this share of the stops.
constexpr double kLargestStage = 0.9;
/// A disc counts only if others lie this many times the sum of their reaches away. Each takes twice
/// its reach off the bound, and on an even grid this spacing leaves the most.
constexpr double kDiscSpacing = 2;

/// A loop's precedences count from its first stop, and mean nothing once that is gone.
Instance without_loose_rules(Instance piece) {
  if (piece.closed && !piece.first) piece.precedences = {};
  return piece;
}

/// Some of the stops, with the rules that hold among them.
Instance among(const Instance& instance, const std::vector<int>& stops) {
  Instance piece;
  piece.radius = instance.radius;
  piece.closed = instance.closed;
  std::vector<int> number(instance.stops.size(), -1);
  for (const int stop : stops) {
    number[stop] = piece.size();
    if (stop == instance.first) piece.first = piece.size();
    if (stop == instance.last) piece.last = piece.size();
    piece.stops.push_back(instance.stops[stop]);
  }
  for (const auto [before, after] : instance.precedences) {
    if (number[before] >= 0 && number[after] >= 0) {
      piece.precedences.push_back({number[before], number[after]});
    }
  }
  return piece;
}

/// The open path over `stops`, after the stop `from` and before the stop `to` if there are such.
Instance path_over(const Instance& instance, const std::vector<int>& stops, std::optional<int> from,
                   std::optional<int> to) {
  Instance piece = among(instance, stops);
  piece.closed = false;
  piece.first = piece.last = std::nullopt;
  for (const auto& [stop, end] : {std::pair{from, &piece.first}, {to, &piece.last}}) {
    if (!stop) continue;
    *end = piece.size();
    piece.stops.push_back(instance.stops[*stop]);
  }
  return piece;
}

Instance path_in_order(const Instance& instance, const std::vector<int>& stops) {
  Instance piece{{}, instance.radius, false, 0, static_cast<int>(stops.size()) - 1, {}, true};
  for (const int stop : stops) piece.stops.push_back(instance.stops[stop]);
  return piece;
}

bool is_mostly_discs(const Instance& instance) {
  return 2 * std::count_if(instance.stops.begin(), instance.stops.end(),
                           std::mem_fn(&Stop::is_disc)) >
         instance.size();
}

}  // namespace

Reduction without_precedence(const Instance& instance) {
  if (instance.precedences.empty()) return {};
  Instance piece = instance;
  piece.precedences = {};
  return {.pieces = {std::move(piece)},
          .stops = instance.listed_order(),
          .lift = [](std::vector<Tour> tours, Incumbent& incumbent) {
            return shapes::mend_order(std::move(tours.front()), incumbent);
          }};
}

Reduction in_stages(const Instance& instance) {
  if (instance.precedences.empty()) return {};
  std::vector<std::vector<int>> stages = stages_of(instance, first_order(instance));
  const auto is_large = [&](const auto& stage) {
    return std::ssize(stage) > kLargestStage * instance.size();
  };
  if (std::any_of(stages.begin(), stages.end(), is_large)) return {};
  if (instance.closed) stages.push_back(stages.front());

  // No leg is in two pieces. Pieces share only stages of one stop, which are their ends.
  Reduction reduction{.offset = instance.line_length()};
  const auto lone_stop = [&](std::size_t stage) {
    const bool is_lone = stage < stages.size() && stages[stage].size() == 1;
    return is_lone ? std::optional(stages[stage].front()) : std::nullopt;
  };
  std::vector<int> lone_stops;
  for (std::size_t stage = 0; stage <= stages.size(); ++stage) {
    if (const std::optional<int> stop = lone_stop(stage)) {
      lone_stops.push_back(*stop);
      continue;
    }
    if (lone_stops.size() > 1) reduction.pieces.push_back(path_in_order(instance, lone_stops));
    lone_stops.clear();
    if (stage == stages.size()) break;
    reduction.pieces.push_back(path_over(instance, stages[stage],
                                         stage > 0 ? lone_stop(stage - 1) : std::nullopt,
                                         lone_stop(stage + 1)));
  }
  for (const Instance& piece : reduction.pieces) reduction.offset -= piece.line_length();
  return reduction;
}

Reduction without_discs(const Instance& instance) {
  if (!instance.has_discs() || is_mostly_discs(instance)) return {};
  std::vector<int> stops = instance.listed_order();
  std::erase_if(stops, [&](int stop) { return instance.stops[stop].is_disc(); });
  return {.pieces = {without_loose_rules(among(instance, stops))}, .stops = stops};
}

Reduction to_line_ends(const Instance& instance) {
  if (!instance.has_lines() || lines::is_survey(instance)) return {};
  Instance piece = instance;
  for (int stop = 0; stop < instance.size(); ++stop) {
    const Stop& line = instance.stops[stop];
    if (!line.to) continue;
    piece.stops[stop] = {line.position, {}, line.targets};
    piece.stops.push_back({*line.to, {}, line.targets});
    if (stop == piece.first) piece.first.reset();
    if (stop == piece.last) piece.last.reset();
  }
  return {.pieces = {without_loose_rules(std::move(piece))}};
}

Reduction to_spaced_centres(const Instance& instance) {
  if (!is_mostly_discs(instance)) return {};
  std::vector<int> stops = instance.listed_order();
  std::stable_sort(stops.begin(), stops.end(), [&](int one, int two) {
    return instance.stops[one].reach < instance.stops[two].reach;
  });
  Reduction reduction{.pieces = {Instance{}}};
  Instance& piece = reduction.pieces.front();
  piece.closed = instance.closed;
  std::vector<const Stop*> taken;
  for (const int index : stops) {
    const Stop& stop = instance.stops[index];
    const auto is_near = [&stop](const Stop* other) {
      return shapes::norm(other->position - stop.position) <
             kDiscSpacing * (stop.reach + other->reach);
    };
    if (std::any_of(taken.begin(), taken.end(), is_near)) continue;
    taken.push_back(&stop);
    reduction.offset -= 2 * stop.reach;
    piece.stops.push_back({stop.position, {}, stop.targets});
  }
  return reduction;
}

}  // namespace dubins_bounds
