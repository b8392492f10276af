#include "dtsp/model/precedence_groups.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>

namespace dubins_bounds {

std::vector<PrecedenceGroup> precedence_groups(const Instance& instance) {
  std::vector<std::vector<int>> followers(instance.stops.size());
  for (const Precedence& rule : instance.precedences) followers[rule.before].push_back(rule.after);
  std::map<std::vector<int>, std::vector<int>> leaders_of;
  for (int stop = 0; stop < instance.size(); ++stop) {
    std::sort(followers[stop].begin(), followers[stop].end());
    if (!followers[stop].empty()) leaders_of[std::move(followers[stop])].push_back(stop);
  }
  std::vector<PrecedenceGroup> groups;
  groups.reserve(leaders_of.size());
  for (const auto& [after, before] : leaders_of) groups.push_back({before, after});
  return groups;
}

std::vector<std::vector<int>> stages_of(const Instance& instance, const std::vector<int>& order) {
  const int count = instance.size();
  std::vector<int> place_of(count);
  for (int place = 0; place < count; ++place) place_of[order[place]] = place;

  // Per place, a bit for each place that must come earlier, also by way of other rules.
  const std::size_t words = count / 64 + 1;
  std::vector<std::vector<std::uint64_t>> earlier(count, std::vector<std::uint64_t>(words));
  std::vector<PrecedenceGroup> groups = precedence_groups(instance);
  const auto last_leader = [&](const PrecedenceGroup& group) {
    int last = 0;
    for (const int stop : group.before) last = std::max(last, place_of[stop]);
    return last;
  };
  // In this order, all that comes before a group's leaders is known when its turn comes.
  std::multimap<int, const PrecedenceGroup*> in_turn;
  for (const PrecedenceGroup& group : groups) in_turn.emplace(last_leader(group), &group);
  const auto unite = [](std::vector<std::uint64_t>& bits, const std::vector<std::uint64_t>& more) {
    for (std::size_t word = 0; word < bits.size(); ++word) bits[word] |= more[word];
  };
  for (const auto& [last, group] : in_turn) {
    std::vector<std::uint64_t> leaders(words);
    for (const int stop : group->before) {
      unite(leaders, earlier[place_of[stop]]);
      leaders[place_of[stop] / 64] |= std::uint64_t{1} << place_of[stop] % 64;
    }
    for (const int stop : group->after) unite(earlier[place_of[stop]], leaders);
  }

  // A stage begins at a place if every stop from there on must follow all places before it.
  std::vector<std::vector<int>> stages(1);
  int followed_by_all = count;
  for (int place = count - 1; place >= 0; --place) {
    std::vector<std::uint64_t>& bits = earlier[place];
    if (instance.first) bits[0] |= 1;
    int followed = 0;
    for (std::size_t word = 0; followed == 64 * static_cast<int>(word); ++word) {
      followed += std::countr_one(bits[word]);
    }
    if (order[place] != instance.last) followed_by_all = std::min(followed_by_all, followed);
    stages.back().push_back(order[place]);
    if (place > 0 && followed_by_all >= place) stages.emplace_back();
  }
  std::reverse(stages.begin(), stages.end());
  return stages;
}

}  // namespace dubins_bounds
