#include <catch2/catch.hpp>

#include "dtsp/lines/search/lin_kernighan.hpp"
#include "dtsp/lines/search/patterns.hpp"
#include "dtsp/lines/surveys.hpp"

namespace dubins_bounds::testing {
namespace {

using lines::Pattern;

TEST_CASE("the patterns are those of the planners", "[lines]") {
  using Order = std::vector<int>;
  CHECK(Pattern{Pattern::Kind::kPasses, 1}.order(4) == Order{0, 1, 2, 3});
  CHECK(Pattern{Pattern::Kind::kPasses, 2}.order(7) == Order{0, 2, 4, 6, 5, 3, 1});
  CHECK(Pattern{Pattern::Kind::kOddBlocks, 3}.order(8) == Order{0, 3, 1, 4, 2, 5, 7, 6});
  CHECK(Pattern{Pattern::Kind::kEvenBlocks, 2}.order(6) == Order{0, 2, 1, 3, 4, 5});
}

TEST_CASE("fields are found however their lines are listed", "[lines]") {
  Random random(5);
  Instance instance = field_survey(4, 12);
  add_field(instance, random, 9, 30);
  for (int stop = 1; stop < instance.size(); ++stop) {
    std::swap(instance.stops[stop], instance.stops[random.below(stop + 1)]);
  }
  const std::vector<lines::Field> fields = fields_of(instance);
  REQUIRE(fields.size() == 2);
  for (const lines::Field& field : fields) {
    const auto listed_at = [&](std::size_t line) { return instance.stops[field[line]].targets[0]; };
    for (std::size_t line = 1; line < field.size(); ++line) {
      CHECK(std::abs(listed_at(line) - listed_at(line - 1)) == 1);
    }
  }
}

TEST_CASE("the first route loses to no pattern flown back and forth", "[lines]") {
  const int count = GENERATE(22, 31);
  SurveyParts parts(field_survey(count, count));
  const lines::EndCosts costs(parts.survey, parts.costs);
  lines::Route best;
  finish(find_best_pattern(parts.survey, costs, best));
  const double length = parts.costs.length_of(costs.of(best)) + parts.instance.line_length();
  for (const auto kind :
       {Pattern::Kind::kPasses, Pattern::Kind::kOddBlocks, Pattern::Kind::kEvenBlocks}) {
    for (int trial = 0; trial < 4 * 12; ++trial) {
      Tour tour;
      for (const int line : Pattern{kind, 1 + trial / 4}.order(count)) {
        tour.order.push_back(trial % 2 == 0 ? line : count - 1 - line);
        const bool is_backwards = (tour.order.size() + trial / 2) % 2 == 0;
        tour.headings.push_back(parts.instance.stops[line].line_entry(is_backwards).heading);
      }
      REQUIRE(length <= tour_length(parts.instance, tour));
    }
  }
}

TEST_CASE("a loop allows just the trades that leave one loop in one direction", "[lines]") {
  for (int seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const SurveyParts parts(random_survey(seed, 8, 0));
    const lines::Survey& survey = parts.survey;
    lines::Route route;
    for (int link = 0; link < survey.link_count(); ++link) {
      route.push_back(survey.use_of(link) == lines::EndUse::kExit ? survey.other(link) : link);
    }
    lines::Loop loop(survey, route);
    for (int trial = 0; trial < 100; ++trial) {
      std::vector<int> mates(survey.end_count());
      std::vector<int> trade;
      for (int end = 0; end < survey.end_count(); ++end) {
        mates[end] = loop.mate(end);
        if (end < mates[end] && (trade.empty() || random.below(3) == 0)) {
          trade.insert(trade.end(), {end, mates[end]});
        }
      }
      for (int at = 1; at < std::ssize(trade); ++at)
        std::swap(trade[at], trade[random.below(at + 1)]);
      for (std::size_t at = 0; at < trade.size(); ++at) mates[trade[at]] = trade[at ^ 1];
      REQUIRE(loop.allows(trade) == !survey.route_of(mates).empty());
      if (loop.allows(trade)) loop.apply(trade);
      loop.check_invariants();
    }
  }
}

TEST_CASE("kicks find the optimum of small surveys", "[lines]") {
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    SurveyParts parts(random_survey(seed, 9, 0));
    const lines::EndCosts costs(parts.survey, parts.costs);
    lines::Neighbours neighbours;
    lines::Route route;
    finish(find_neighbours(parts.survey, costs, 10, neighbours));
    finish(find_best_pattern(parts.survey, costs, route));
    finish(lines::LinKernighan(parts.survey, costs, neighbours, 1).improve(route, 300));
    CHECK(parts.costs.length_of(costs.of(route)) + parts.instance.line_length() ==
          Approx(brute_force_length(parts.instance)).epsilon(1e-6));
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
