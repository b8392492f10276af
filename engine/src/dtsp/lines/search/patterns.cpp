#include "dtsp/lines/search/patterns.hpp"

#include <algorithm>
#include <array>

namespace dubins_bounds::lines {
namespace {

/// Every skip up to here is tried. So are a few around the width of a turning circle.
constexpr int kMostPlainSkip = 30;
constexpr int kSkipsAroundCircle = 3;
/// Up to this many fields, the best pattern is also tried with each single one reversed.
constexpr int kMostReversedFields = 16;

/// The links in a pattern's order. A marked field is flown from its last line.
std::vector<int> links_in(const Survey& survey, Pattern pattern,
                          const std::vector<char>& reversed) {
  const std::vector<int>& starts = survey.field_starts();
  std::vector<int> links;
  for (std::size_t field = 0; field + 1 < starts.size(); ++field) {
    for (const int line : pattern.order(starts[field + 1] - starts[field])) {
      links.push_back(reversed[field] != 0 ? starts[field + 1] - 1 - line : starts[field] + line);
    }
  }
  for (int link = survey.line_count(); link < survey.link_count(); ++link) links.push_back(link);
  return links;
}

/// Keeps the cheapest of the orders that it is shown.
class OrderContest {
 public:
  OrderContest(const Survey& survey, const EndCosts& costs, Route& best)
      : survey_(survey), costs_(costs), best_(best) {}

  [[nodiscard]] Cost least() const { return least_; }

  Task enter(std::vector<int> links) {
    for (const int entry : {links.front(), survey_.other(links.front())}) {
      if (survey_.use_of(entry) != EndUse::kExit) co_yield direct(links, entry);
    }
  }

 private:
  /// The best direction for each link, by dynamic programming.
  Task direct(const std::vector<int>& links, int first_entry) {
    const int count = survey_.link_count();
    const auto entry_at = [&](int place, int side) { return links[place % count] + side * count; };
    std::vector<std::array<char, 2>> side_before(count + 1);
    std::array<Cost, 2> reached{kNoTour, kNoTour};
    reached[first_entry / count] = 0;
    Meter meter;
    for (int place = 1; place <= count; ++place) {
      std::array<Cost, 2> next{least_, least_};
      for (const int side : {0, 1}) {
        const int entry = entry_at(place, side);
        if (survey_.use_of(entry) == EndUse::kExit) continue;
        for (const int before : {1 - side, side}) {
          const int exit = survey_.other(entry_at(place - 1, before));
          const Cost room = next[side] - reached[before];
          if (room <= 0 || costs_.is_at_least(exit, entry, room)) continue;
          if (const Cost turn = costs_.between(exit, entry); turn < room) {
            next[side] = reached[before] + turn;
            side_before[place][side] = static_cast<char>(before);
          }
        }
      }
      reached = next;
      if (meter.add(60 + costs_.take_work())) co_yield meter.take();
    }
    if (int side = first_entry / count; reached[side] < least_) {
      least_ = reached[side];
      best_.resize(count);
      for (int place = count; place > 0; --place) {
        side = side_before[place][side] != 0 ? 1 : 0;
        best_[place - 1] = entry_at(place - 1, side);
      }
    }
    co_yield meter.take();
  }

  const Survey& survey_;
  const EndCosts& costs_;
  Route& best_;
  Cost least_ = kNoTour;
};

std::vector<int> skips_for(const Survey& survey) {
  const std::vector<int>& starts = survey.field_starts();
  int first = 0;
  int widest = 0;
  for (std::size_t field = 0; field + 1 < starts.size(); ++field) {
    if (starts[field + 1] - starts[field] <= widest) continue;
    first = starts[field];
    widest = starts[field + 1] - first;
  }
  const Gate& edge = survey.gates(first).front();
  const auto aside = [&](int line) {
    const Point end = survey.gates(first + line).front().position;
    return std::abs((end.x - edge.position.x) * edge.direction.y -
                    (end.y - edge.position.y) * edge.direction.x);
  };
  int across_circle = 0;
  while (across_circle < widest && aside(across_circle) < 2 * survey.instance().radius) {
    ++across_circle;
  }
  std::vector<int> skips;
  for (int skip = 1; skip <= widest; ++skip) {
    if (skip <= kMostPlainSkip || std::abs(skip - across_circle) <= kSkipsAroundCircle) {
      skips.push_back(skip);
    }
  }
  return skips;
}

}  // namespace

std::vector<int> Pattern::order(int count) const {
  std::vector<int> lines;
  if (kind == Kind::kPasses) {
    for (int pass = 0; pass < std::min(skip, count); ++pass) {
      const auto begin = static_cast<std::ptrdiff_t>(lines.size());
      for (int line = pass; line < count; line += skip) lines.push_back(line);
      if (pass % 2 == 1) std::reverse(lines.begin() + begin, lines.end());
    }
    return lines;
  }
  const int block = kind == Kind::kOddBlocks ? 2 * skip - 1 : 2 * skip;
  for (int first = 0; first < count; first += block) {
    const int size = std::min(block, count - first);
    const int half = (size + 1) / 2;
    for (int step = 0; step < size; ++step) lines.push_back(first + step / 2 + step % 2 * half);
  }
  return lines;
}

Task find_best_pattern(const Survey& survey, const EndCosts& costs, Route& best) {
  const std::size_t fields = survey.field_starts().size() - 1;
  OrderContest contest(survey, costs, best);
  Pattern best_pattern;
  std::vector<char> best_reversed;
  std::vector<std::pair<Pattern, std::vector<char>>> trials;
  for (const int skip : skips_for(survey)) {
    for (const auto kind :
         {Pattern::Kind::kPasses, Pattern::Kind::kOddBlocks, Pattern::Kind::kEvenBlocks}) {
      for (const char reversed : {'\0', '\1'}) {
        trials.emplace_back(Pattern{kind, skip}, std::vector<char>(fields, reversed));
      }
    }
  }
  const std::size_t single_reversals = fields > 1 && fields <= kMostReversedFields ? fields : 0;
  for (std::size_t index = 0; index < trials.size() + single_reversals; ++index) {
    const bool is_listed = index < trials.size();
    const Pattern pattern = is_listed ? trials[index].first : best_pattern;
    std::vector<char> reversed = is_listed ? trials[index].second : best_reversed;
    if (!is_listed) reversed[index - trials.size()] ^= 1;
    const Cost before = contest.least();
    co_yield contest.enter(links_in(survey, pattern, reversed));
    if (contest.least() < before) {
      best_pattern = pattern;
      best_reversed = reversed;
    }
  }
}

}  // namespace dubins_bounds::lines
