#include "intervals/pair_model.hpp"

#include <utility>

#include "intervals/length_field.hpp"

namespace dubins_bounds::ui {

PairSetup PairModel::without_sectors() const {
  return {{setup.from.position}, {setup.to.position}, setup.radius};
}

const std::vector<ListedCandidate>& PairModel::candidates() {
  if (candidates_for_ != setup) {
    candidates_ = list_candidates(setup.problem());
    candidates_for_ = setup;
  }
  return candidates_;
}

const HeatImage& PairModel::field() {
  if (field_for_ != without_sectors()) {
    field_ = length_field(setup);
    field_for_ = without_sectors();
  }
  return field_;
}

const std::array<WordCurve, 2>& PairModel::curves() {
  const std::pair wanted(without_sectors(), word);
  if (curves_for_ != wanted) {
    curves_ = word_curves(setup, kTwoSegmentWords.at(word));
    curves_for_ = wanted;
  }
  return curves_;
}

std::string PairModel::sentence() {
  const Path& path = best().candidate.path;
  return "The shortest path is " + pair_length_text(path.length(), setup.radius) +
         " long: " + word_in_words(path.word()) + " (" + path.word() + ").";
}

void PairModel::read_link(const LinkParameters& parameters) {
  constexpr int kMostCandidates = 99;
  PairModel read;
  read.setup = read_pair_setup(parameters);
  read.word = parameters.choice("pair-word", kTwoSegmentWords).value_or(0);
  read.pinned = parameters.integer("pair-pin", 0, kMostCandidates);
  read.shows_all = parameters.integer("pair-all", 0, 1) == 1;
  *this = std::move(read);
}

void PairModel::write_link(LinkParameters& parameters) const {
  write_pair_setup(parameters, setup);
  if (word != 0) parameters.set_text("pair-word", kTwoSegmentWords.at(word));
  if (pinned) parameters.set_number("pair-pin", *pinned);
  if (shows_all) parameters.set_number("pair-all", 1);
}

}  // namespace dubins_bounds::ui
